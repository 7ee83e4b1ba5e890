import "./framing/framing.css";
import { Box, Group, Stack, Text } from "@mantine/core";
import { useState } from "react";
import { Loaded } from "../ui/Loaded";
import { CropEditor } from "./framing/CropEditor";
import { CropView } from "./framing/CropView";
import { FocalPointEditor } from "./framing/FocalPointEditor";
import { NewCrop } from "./framing/NewCrop";
import { type Framing, ratioOf, type Region, regionOf } from "./framing/regions";
import { useImageRatio } from "./framing/useImageRatio";

interface Props {
  src: string;
  value: Framing;
  onChange: (value: Framing) => void;
  /** No crop can be added or removed. */
  fixedCrops?: boolean;
  /** The aliases of crops that cannot be removed, though others can. */
  keptCrops?: string[];
}

const WHOLE: Region = { left: 0, top: 0, width: 1, height: 1 };

/** An image's focal point and named crops. */
export function FramingEditor({ src, value, onChange, fixedCrops, keptCrops }: Props) {
  const { focalPoint, crops } = value;
  const [chosen, choose] = useState<string | null>(null);
  const crop = crops.find(({ alias }) => alias === chosen);
  const setCrops = (next: Framing["crops"]) => onChange({ focalPoint, crops: next });
  const removable = crop && !fixedCrops && !keptCrops?.includes(crop.alias);
  return (
    <Loaded query={useImageRatio(src)}>
      {(imageRatio) => (
        <Stack gap="sm">
          {crop ? (
            <CropEditor
              src={src}
              imageRatio={imageRatio}
              focalPoint={focalPoint}
              crop={crop}
              onChange={(next) => setCrops(crops.map((other) => (other === crop ? next : other)))}
              onRemove={removable ? () => setCrops(crops.filter((other) => other !== crop)) : undefined}
            />
          ) : (
            <FocalPointEditor
              src={src}
              imageRatio={imageRatio}
              value={focalPoint}
              onChange={(next) => onChange({ focalPoint: next, crops })}
            />
          )}
          {crops.length > 0 && (
            <Group gap="xs" align="stretch" role="group" aria-label="What to frame">
              <Choice
                src={src}
                name="Focal point"
                size="Whole image"
                region={WHOLE}
                ratio={imageRatio}
                pressed={!crop}
                onClick={() => choose(null)}
              />
              {crops.map((each) => (
                <Choice
                  key={each.alias}
                  src={src}
                  name={each.alias}
                  size={`${each.width} × ${each.height}`}
                  region={regionOf(each, focalPoint, imageRatio)}
                  ratio={ratioOf(each, imageRatio)}
                  pressed={each === crop}
                  onClick={() => choose(each.alias)}
                />
              ))}
            </Group>
          )}
          {!fixedCrops && (
            <NewCrop
              crops={crops}
              onAdd={(added) => {
                setCrops([...crops, added]);
                choose(added.alias);
              }}
            />
          )}
        </Stack>
      )}
    </Loaded>
  );
}

interface ChoiceProps {
  src: string;
  name: string;
  size: string;
  region: Region;
  ratio: number;
  pressed: boolean;
  onClick: () => void;
}

function Choice({ src, name, size, region, ratio, pressed, onClick }: ChoiceProps) {
  return (
    <button type="button" className="framing-choice" aria-pressed={pressed} onClick={onClick}>
      <Box component="span" display="block" w={Math.min(180, 72 * ratio)} mx="auto" mb={4}>
        <CropView src={src} region={region} ratio={ratio} />
      </Box>
      <Text span inherit display="block" fw={600}>
        {name}
      </Text>
      <Text span inherit c="dimmed">
        {size}
      </Text>
    </button>
  );
}
