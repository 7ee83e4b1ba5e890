import { Screen } from "../../ui/Screen";
import { ExportForm } from "./ExportForm";
import { ImportForm } from "./ImportForm";

export function TransferScreen() {
  return (
    <Screen title="Import and export" about="Bring a site from Umbraco, or move one between clusters.">
      <ImportForm />
      <ExportForm />
    </Screen>
  );
}
