const ATOMS = /^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;
const QUOTED = /^"([ !#-[\]-~]|\\[ -~])*"$/;
const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/i;
const ADDRESS =
  /^\[(ipv6:[\da-f.]*:[\da-f:.]+|((25[0-5]|2[0-4]\d|[01]?\d?\d)(\.(?=\d)|(?=\]))){4})\]$/i;

/** The two formats that most forms have. The others come with the validator. */
export const EVERYDAY_FORMATS = new Map<string, (text: string) => boolean>([
  [
    'date',
    // A day that its month lacks runs over into the next.
    (text) => /^\d{4}-\d\d-\d\d$/.test(text) && Boolean(new Date(text).toJSON()?.startsWith(text)),
  ],
  [
    'email',
    (text) => {
      const [, name = '', host = ''] = /^(.{1,64})@([^@]{1,253})$/.exec(text) ?? [];
      const isHost = ADDRESS.test(host) || host.split('.').every((label) => LABEL.test(label));
      return isHost && (ATOMS.test(name) || QUOTED.test(name));
    },
  ],
]);
