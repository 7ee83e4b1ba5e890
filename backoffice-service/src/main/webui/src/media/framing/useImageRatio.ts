import { useQuery } from "@tanstack/react-query";

function measure(src: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const image = new Image();
    // A drawing may have no size of its own.
    image.onload = () => resolve(image.naturalWidth / image.naturalHeight || 1);
    image.onerror = () => reject(new Error("The image cannot be shown."));
    image.src = src;
  });
}

/** Width over height as the browser shows the image, which is after its EXIF orientation. */
export function useImageRatio(src: string) {
  return useQuery({ queryKey: ["image-ratio", src], queryFn: () => measure(src), staleTime: "static" });
}
