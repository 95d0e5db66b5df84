import type { Finding } from '../contracts/lifecycle';

export const fine = (check: string, message: string): Finding => ({ level: 'ok', check, message });
export const warning = (check: string, message: string, fix: string): Finding => ({
  level: 'warning',
  check,
  message,
  fix,
});
export const error = (check: string, message: string, fix: string): Finding => ({
  level: 'error',
  check,
  message,
  fix,
});
