import type { ValueShape } from '@/lib/catalog/types';
import { isAddress, isSubnet } from '@/lib/languages/search/addresses';

const REGION = String.raw`(?:us|eu|ap|sa|ca|me|af|il|europe|asia|australia)-(?:gov-)?(?:north|south|central|east|west){1,2}-?\d`;
const TOP_LEVEL_DOMAIN =
  'com|net|org|io|dev|app|co|ai|cloud|edu|gov|info|biz|xyz|top|internal|local|test|example|invalid|corp|lan|onion|uk|de|fr|ru|cn|br|jp|eu|us|ca|au|nl';

/** In order of precedence. */
const FORMS: [ValueShape, RegExp][] = [
  ['ip', /^(?!\d\.(\d+\.)?[*x]$)(\d{1,3}\.){1,3}[*x](\.[*x]){0,2}$/],
  ['url', /^[a-z]+:\/\//i],
  ['path', /^\//],
  ['email', /^[^@\s]+@[\w*-]+(\.[\w-]+)+$/],
  ['arn', /^arn:/],
  ['zone', new RegExp(`^${REGION}-?[a-f]$`)],
  ['region', new RegExp(`^${REGION}$`)],
  ['instance', /^(i-[\da-f]{6,}|ip(-\d+){4}.*)$/],
  ['version', /^v?\d+(\.(\d+|x|\*)){1,2}(-[\w.]+)?$|^v\d+$/],
  ['exception', /^([a-z]\w*\.)*[A-Z]\w*(Exception|Error)$/],
  ['domain', new RegExp(String.raw`^[@.]?([\w*-]+\.)+(${TOP_LEVEL_DOMAIN})$`)],
  ['id', /^\d+$|^[a-z]{1,5}[-_][a-z]*\d\w*$|^(?=.*\d)[\da-f-]{6,}$/i],
];

/** What kind of value a word is, going by its form alone. */
export function shapeOf(text: string): ValueShape | undefined {
  if (isAddress(text) || isSubnet(text)) return 'ip';
  return FORMS.find(([, form]) => form.test(text))?.[0];
}

/** No English word looks like this, so it is somebody's name for something. */
export function isIdentifier(text: string): boolean {
  return /[\d_./@*:-]|\p{Ll}\p{Lu}/u.test(text);
}
