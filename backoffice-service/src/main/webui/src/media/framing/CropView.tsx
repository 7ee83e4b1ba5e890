import { percent, type Region } from "./regions";

/** A region of an image, as wide as its parent. */
export function CropView({ src, region, ratio }: { src: string; region: Region; ratio: number }) {
  const { left, top, width, height } = region;
  return (
    <span className="framing-view" style={{ aspectRatio: ratio }}>
      <img
        src={src}
        alt=""
        draggable={false}
        style={{
          left: percent(-left / width),
          top: percent(-top / height),
          width: percent(1 / width),
          height: percent(1 / height),
        }}
      />
    </span>
  );
}
