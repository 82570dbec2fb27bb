export interface Picture {
  title: string;
  url: string;
  story: string;
}

export const PICTURES: readonly Picture[] = [
  {
    title: 'Seven Ridges',
    url: 'models/generated/ridges.png',
    story: 'Each ridge is one line of fractal noise, and mist gathers in the valley below it.',
  },
  {
    title: 'Harbour Moon',
    url: 'models/generated/harbour.png',
    story: 'The path of the moon is where a ripple rises above a threshold that grows to either side.',
  },
  {
    title: 'Quarter Turns',
    url: 'models/generated/quarters.png',
    story: 'Twelve squares and six inks. A hash of its place turns each quarter circle.',
  },
  {
    title: 'Dunes at Noon',
    url: 'models/generated/dunes.png',
    story: 'Four exponential curves, each parted into sun and shade by a single sine wave.',
  },
  {
    title: 'October Birches',
    url: 'models/generated/birches.png',
    story: 'Some six hundred round dabs of colour, behind seven leaning stripes.',
  },
];
