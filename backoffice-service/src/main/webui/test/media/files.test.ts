import { expect, test } from "vitest";
import { type MediaItem, pictureUrls, publicUrl } from "../../src/media/files";

const SITE = "https://site.test/";
const ORIGINAL = "/api/v1/media/1/file?v=7";

const photo = (file = {}, trashed = false) =>
  ({ id: "1", trashed, file: { url: "/media/a.jpg", contentType: "image/jpeg", version: "7", ...file } }) as MediaItem;

test("a picture is tried small from the site, and then whole from the backoffice", () => {
  expect(pictureUrls(photo(), SITE, 200)).toEqual(["https://site.test/media/a.jpg?width=200&v=7", ORIGINAL]);
});

test("a TIFF is asked for as a JPEG", () => {
  expect(pictureUrls(photo({ contentType: "image/tiff" }), SITE, 200)[0]).toContain("&format=jpg");
});

test.each([
  ["in the recycle bin", photo({}, true), SITE],
  ["missing", photo({ missing: true }), SITE],
  ["on no known site", photo(), null],
])("a file that is %s has no public address", (_, item, site) => {
  expect(publicUrl(item, site)).toBeUndefined();
  expect(pictureUrls(item, site, 200)).toEqual([ORIGINAL]);
});

test.each(["https://cdn.test/a.jpg", "//cdn.test/a.jpg"])("%s is not the site's to serve or scale", (url) => {
  expect(publicUrl(photo({ url }), SITE)).toBe(url);
  expect(pictureUrls(photo({ url }), SITE, 200)).toEqual([ORIGINAL]);
});
