/** Every first word with every second: "failed login", "failed sign in", … */
export const each = (firsts: string[], seconds: string[]) =>
  firsts.flatMap((first) => seconds.map((second) => `${first} ${second}`));
