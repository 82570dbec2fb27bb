/** The template of a part that shows its `object`, with its content inside. */
export const OBJECT_TEMPLATE = '<ngt-primitive *args="[object]"><ng-content /></ngt-primitive>';

/** The same, with the content in a group `inner` that the part moves, so that its own place stays the user's. */
export const INNER_TEMPLATE =
  '<ngt-primitive *args="[object]"><ngt-primitive *args="[inner]"><ng-content /></ngt-primitive></ngt-primitive>';
