import { createRoot } from 'react-dom/client';
import { ROOT } from '../page/root';
import { spinCube } from '../three/spin';

createRoot(ROOT).render(<div ref={(host) => void (host && spinCube(host))} />);
