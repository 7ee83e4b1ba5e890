import { AuditTrail } from "../editorial/AuditTrail";
import { Screen } from "../ui/Screen";

export function AuditScreen() {
  return (
    <Screen title="Audit trail" about="Who did what, newest first.">
      <div className="sheet">
        <AuditTrail />
      </div>
    </Screen>
  );
}
