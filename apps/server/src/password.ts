import { timingSafeEqual } from 'node:crypto';
import { AllowanceByAddress } from './allowance.ts';
import { hashOf } from './secrets.ts';

/** The server's password, if it has one. It guards whatever makes something that is kept: a class or a meet. */
export class Password {
  private readonly wrong = new AllowanceByAddress(10, 1 / 30);
  private readonly hash: string | undefined;

  constructor(password: string | undefined) {
    this.hash = password && hashOf(password.normalize());
  }

  get isSet(): boolean {
    return Boolean(this.hash);
  }

  faultOf(address: string, typed: string): 'tooManyGuesses' | 'wrongPassword' | undefined {
    if (!this.hash) return undefined;
    if (!this.wrong.has(address)) return 'tooManyGuesses';
    if (timingSafeEqual(Buffer.from(hashOf(typed.trim().normalize())), Buffer.from(this.hash))) return undefined;
    this.wrong.spend(address);
    return 'wrongPassword';
  }
}
