import type { Api } from "../../api/client";

export const EVENTS: Record<Api["WebhookEvent"], string> = {
  "Umbraco.ContentPublish": "Content published",
  "Umbraco.ContentUnpublish": "Content unpublished",
  "Umbraco.ContentDelete": "Content deleted",
  "Umbraco.ContentSaved": "Draft saved",
  "Umbraco.MediaSave": "Media saved",
  "Umbraco.MediaDelete": "Media deleted",
  "Antumbra.Purge": "Anything to purge",
};

export const STATES: Record<Api["DeliveryState"], { label: string; color: string }> = {
  pending: { label: "Pending", color: "orange" },
  delivered: { label: "Delivered", color: "green" },
  abandoned: { label: "Abandoned", color: "red" },
  skipped: { label: "Skipped", color: "gray" },
  missed: { label: "Missed", color: "red" },
};

/** The key of every query here, which the screens poll. */
export const WEBHOOKS = "webhooks";
export const POLL_PERIOD = 3000;
