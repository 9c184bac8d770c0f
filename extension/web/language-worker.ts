/** The entry of out/web/language-worker.js. */
import { answer } from '../run/language-tasks';
import { serve } from '../worker/serve';
import { webPort } from '../worker/web-port';

serve(webPort, answer);
