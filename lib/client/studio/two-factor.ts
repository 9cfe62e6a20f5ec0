import { dataOf, type Send } from "../transport";

export interface TwoFactorState {
  enabled: boolean;
  /** The site requires it of all its staff. */
  required: boolean;
  /** How many are left. */
  recoveryCodes: number;
}

export interface Enrolment {
  secret: string;
  /** An `otpauth:` address, for a QR code. */
  uri: string;
}

/** `code` is from the app, or a recovery code. */
export interface BothFactors {
  currentPassword: string;
  code: string;
}

/** The signed-in account's own second factor. Recovery codes are answered once, and never again. */
export interface TwoFactorClient {
  state(): Promise<TwoFactorState>;
  begin(currentPassword: string): Promise<Enrolment>;
  /** Takes the app's first code, and ends the account's other sign-ins. */
  enable(code: string): Promise<string[]>;
  renewRecoveryCodes(proof: BothFactors): Promise<string[]>;
  disable(proof: BothFactors): Promise<void>;
}

const PATH = "/_staff/account/two-factor";

export function createTwoFactorClient(send: Send): TwoFactorClient {
  return {
    state: () => dataOf(send("GET", PATH)),
    begin: (currentPassword) => dataOf(send("POST", `${PATH}/begin`, { body: { currentPassword } })),
    enable: (code) => dataOf(send("POST", `${PATH}/enable`, { body: { code } })),
    renewRecoveryCodes: (body) => dataOf(send("POST", `${PATH}/recovery-codes`, { body })),
    disable: (body) => send("POST", `${PATH}/disable`, { body }),
  };
}
