// What the page and the workers need. The build puts the missing built-ins, from core-js, in front of it.
import { provideLookbehind } from './lookbehind';

provideLookbehind();
