package antumbra.delivery.images;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;

/**
 * Which part of an image goes where.
 *
 * @param source in the image as it is shown, after its orientation
 * @param target on the canvas
 */
record Geometry(Rectangle source, Rectangle target, Dimension canvas) {
    static Geometry of(int imageWidth, int imageHeight, ImageCommands commands) {
        Rectangle part = trimmed(imageWidth, imageHeight, commands.trim());
        if (commands.width() == 0 && commands.height() == 0) {
            return scaled(part, 1);
        }
        double across = (double) commands.width() / part.width;
        double down = (double) commands.height() / part.height;
        double larger = Math.max(across, down);
        if (across == 0 || down == 0) {
            // The side that follows from the other is held to the limit too.
            double scale = Math.min(larger, (ImageCommands.SIZE_LIMIT - 1.0) / Math.max(part.width, part.height));
            return switch (commands.mode()) {
                case MIN -> scaled(part, Math.min(1, scale));
                case BOXPAD -> padded(part, Math.min(1, scale), size(part, scale), commands);
                default -> scaled(part, scale);
            };
        }
        Dimension box = new Dimension(commands.width(), commands.height());
        double smaller = Math.min(across, down);
        return switch (commands.mode()) {
            case CROP ->
                new Geometry(around(part, size(new Rectangle(box), 1 / larger), commands), new Rectangle(box), box);
            case MAX -> scaled(part, smaller);
            case MIN -> scaled(part, Math.min(1, larger));
            case PAD -> padded(part, smaller, box, commands);
            case BOXPAD -> padded(part, Math.min(1, smaller), box, commands);
            case STRETCH -> new Geometry(part, new Rectangle(box), box);
        };
    }

    private static Rectangle trimmed(int width, int height, List<Double> trim) {
        if (trim.isEmpty()) {
            return new Rectangle(width, height);
        }
        int left = (int) Math.min(width - 1, Math.round(width * trim.get(0)));
        int top = (int) Math.min(height - 1, Math.round(height * trim.get(1)));
        return new Rectangle(
                left, top, pixels(width * (1 - trim.get(2)) - left), pixels(height * (1 - trim.get(3)) - top));
    }

    /** The window of that size with the focus as near its centre as the edges allow. */
    private static Rectangle around(Rectangle part, Dimension window, ImageCommands commands) {
        return new Rectangle(
                part.x + start(part.width, window.width, commands.focusX()),
                part.y + start(part.height, window.height, commands.focusY()),
                window.width,
                window.height);
    }

    private static int start(int length, int window, double focus) {
        return (int) Math.max(0, Math.min(length - window, Math.round(length * focus - window / 2.0)));
    }

    private static Geometry scaled(Rectangle part, double scale) {
        return new Geometry(part, new Rectangle(size(part, scale)), size(part, scale));
    }

    private static Geometry padded(Rectangle part, double scale, Dimension box, ImageCommands commands) {
        Dimension size = size(part, scale);
        return new Geometry(
                part,
                new Rectangle(
                        (int) ((box.width - size.width) * commands.focusX()),
                        (int) ((box.height - size.height) * commands.focusY()),
                        size.width,
                        size.height),
                box);
    }

    private static Dimension size(Rectangle part, double scale) {
        return new Dimension(pixels(part.width * scale), pixels(part.height * scale));
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.round(length));
    }
}
