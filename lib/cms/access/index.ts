export { knownPermissions, permissionFor, refuseUnknownPermissions } from "./actions";
export {
  anonymousActor,
  livesByPermissions,
  staffRoles,
  storedActor,
  systemActor,
  tokenTypes,
  type Actor,
  type ActorRef,
} from "./actor";
export { secondsIn } from "./duration";
export { createFirstAdmin, issueSetupToken, setupState } from "./first-admin";
export {
  acceptInvitation,
  invitationOf,
  inviteStaff,
  listInvitations,
  withdrawInvitation,
} from "./invitations";
export { changeStaffRole, listAccounts, removeStaffMember } from "./manage-staff";
export { changeOwnName, changeOwnPassword } from "./own-account";
export { endOtherSessions, listOwnSessions } from "./own-sessions";
export { parseForm } from "./parse-form";
export { verifyPassword, withPasswordHashed } from "./passwords";
export { countAttempt, forgetAttempts, networkOf, type RateLimit } from "./rate-limit";
export {
  actions,
  authorize,
  authorizeAdmin,
  authorizeCall,
  may,
  mayCall,
  reachOf,
  READ,
  type Action,
} from "./rights";
export { describeStaffRole, grantableRights, updateStaffRole } from "./role-matrix";
export { namedRights } from "./role-rights";
export { hashSecret, newSecret, timeAfter } from "./secrets";
export {
  forgetSession,
  memberOfSession,
  needsTwoFactor,
  openSession,
  signOut,
  type Device,
  type Session,
} from "./sessions";
export { signIn } from "./sign-in";
export { actorOfStaff, createStaffMember, listStaff, resetStaffPassword, type StaffMember } from "./staff";
export { actorOfToken, borrowApiToken, createApiToken, listApiTokens, revokeApiToken } from "./tokens";
export {
  beginTwoFactor,
  describeTwoFactor,
  disableTwoFactor,
  enableTwoFactor,
  renewRecoveryCodes,
} from "./two-factor/own-two-factor";
export { resetTwoFactor } from "./two-factor/reset-two-factor";
