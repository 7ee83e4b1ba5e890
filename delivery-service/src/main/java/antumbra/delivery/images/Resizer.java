package antumbra.delivery.images;

import static java.util.Objects.requireNonNull;

import antumbra.media.MediaFile;
import antumbra.model.Rejection;
import antumbra.queue.Failures;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jboss.logging.Logger;

/** Carries out an image URL's commands, within a share of the heap. */
public final class Resizer {
    /** Raise it when the same commands come to give another picture, so that caches do not mix the two. */
    public static final int VERSION = 1;

    /** Decoding skips pixels only while this many are left for each one of the result, each way. */
    private static final int OVERSAMPLING = 4;

    private static final Logger LOG = Logger.getLogger(Resizer.class);

    static {
        // Otherwise drawing fails where DISPLAY names a screen that is gone.
        System.setProperty("java.awt.headless", "true");
    }

    @FunctionalInterface
    private interface Result {
        ImageOutputStream open() throws IOException;
    }

    private final int maxMegapixels;
    private final int budgetMegabytes;
    private final Semaphore megabytes;

    public Resizer(int maxMegapixels, long heapBytes) {
        this.maxMegapixels = maxMegapixels;
        budgetMegabytes = (int) (heapBytes >> 20);
        megabytes = new Semaphore(budgetMegabytes, true);
    }

    /** @throws Rejection if the image is past a limit, or damaged */
    public void resize(MediaFile file, Path original, ImageCommands commands, Path result) throws IOException {
        resize(file, Original.of(original), commands, () -> new FileImageOutputStream(result.toFile()));
    }

    /**
     * The same in memory.
     *
     * @throws IOException also if the result is longer than the buffer
     */
    public void resize(MediaFile file, byte[] original, ImageCommands commands, ByteBuffer result) throws IOException {
        OutputStream filling = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                write(new byte[] {(byte) next}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (length > result.remaining()) {
                    throw new IOException("The resized image is too large to be sent from memory.");
                }
                result.put(bytes, offset, length);
            }
        };
        resize(file, Original.of(original), commands, () -> new MemoryCacheImageOutputStream(filling));
    }

    /** More than the result can take in any format. */
    public static long mostBytes(MediaFile file, ImageCommands commands) {
        MediaFile.Picture picture = requireNonNull(file.picture());
        Dimension canvas =
                Geometry.of(picture.width(), picture.height(), commands).canvas();
        return 5L * canvas.width * canvas.height + (64 << 10);
    }

    private void resize(MediaFile file, Original original, ImageCommands commands, Result result) throws IOException {
        MediaFile.Picture picture = requireNonNull(file.picture());
        if (picture.pixels() > maxMegapixels * 1_000_000L) {
            throw Rejection.invalid("URL", "only images of up to " + maxMegapixels + " megapixels can be resized.");
        }
        Geometry geometry = Geometry.of(picture.width(), picture.height(), commands);
        ImageFormat format = commands.formatFor(file.contentType());
        int ample = Math.min(
                geometry.source().width / geometry.target().width, geometry.source().height / geometry.target().height);
        Codecs.Cost cost = decoding(file, () -> Codecs.cost(original, file.contentType(), picture.pixels()));
        int step = Math.max(1, ample / OVERSAMPLING);
        while (step < ample && megabytes(cost, geometry, step, format) > budgetMegabytes) {
            step++;
        }
        long needed = megabytes(cost, geometry, step, format);
        if (needed > budgetMegabytes) {
            throw Rejection.invalid(
                    "URL",
                    "this needs about " + needed + " MB, and a replica has " + budgetMegabytes
                            + " MB for images; ask for a smaller size, or give the replicas more heap.");
        }
        megabytes.acquireUninterruptibly((int) needed);
        try {
            BufferedImage drawn = draw(
                    decode(file, original, geometry, step),
                    picture.orientation(),
                    geometry,
                    format,
                    commands.background());
            try (ImageOutputStream out = result.open()) {
                Codecs.write(drawn, format, commands.quality(), out);
            }
        } finally {
            megabytes.release((int) needed);
        }
    }

    /** The decoded pixels and their first two halvings, the canvas, and for WebP the bytes that pass to its program. */
    private static long megabytes(Codecs.Cost cost, Geometry geometry, int step, ImageFormat format) {
        long decoded = (long) geometry.source().width * geometry.source().height / ((long) step * step);
        long canvas = (long) geometry.canvas().width * geometry.canvas().height;
        boolean across = geometry.source().width / step >= 2 * geometry.target().width;
        boolean down = geometry.source().height / step >= 2 * geometry.target().height;
        int halvings = across && down ? 2 : across || down ? 3 : 0;
        return 1
                + (((cost.bytesPerPixel() + halvings) * decoded
                                + (format == ImageFormat.WEBP ? 8 : 4) * canvas
                                + cost.fixedBytes())
                        >> 20);
    }

    private static BufferedImage decode(MediaFile file, Original original, Geometry geometry, int step)
            throws IOException {
        MediaFile.Picture picture = requireNonNull(file.picture());
        return decoding(file, () -> {
            Rectangle stored = shown(picture.orientation(), picture.width(), picture.height())
                    .createInverse()
                    .createTransformedShape(geometry.source())
                    .getBounds();
            return Codecs.read(original, file.contentType(), stored, step);
        });
    }

    private static <T> T decoding(MediaFile file, Callable<T> work) throws IOException {
        try {
            return work.call();
        } catch (Exception failure) {
            String cause = Failures.describe(failure);
            if (failure instanceof FileNotFoundException
                    || failure instanceof FileSystemException
                    || cause.contains("Cannot run program")
                    || cause.contains("No space left")) {
                throw new IOException(failure);
            }
            LOG.infof("Could not decode %s: %s", file.path(), cause);
            throw Rejection.invalid("URL", "the image is damaged, or of a kind that cannot be decoded.");
        }
    }

    /** Maps stored pixels to their place in a picture that is shown at this size. */
    private static AffineTransform shown(int orientation, double width, double height) {
        return switch (orientation) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, width, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, width, height);
            case 8 -> new AffineTransform(0, -1, 1, 0, 0, height);
            default -> new AffineTransform();
        };
    }

    private static BufferedImage draw(
            BufferedImage decoded, int orientation, Geometry geometry, ImageFormat format, int background) {
        Rectangle target = geometry.target();
        boolean turned = orientation > 4;
        int width = turned ? target.height : target.width;
        int height = turned ? target.width : target.height;
        BufferedImage near = halvedTowards(decoded, width, height);
        boolean clear = format != ImageFormat.JPEG
                && background == 0
                && (decoded.getColorModel().hasAlpha() || !target.getSize().equals(geometry.canvas()));
        BufferedImage canvas = new BufferedImage(
                geometry.canvas().width,
                geometry.canvas().height,
                clear ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = canvas.createGraphics();
        if (!clear) {
            pen.setColor(background == 0 ? Color.WHITE : new Color(background));
            pen.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        }
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        pen.translate(target.x, target.y);
        pen.transform(shown(orientation, target.width, target.height));
        pen.drawImage(near, 0, 0, width, height, null);
        pen.dispose();
        return canvas;
    }

    /** One large step would skip pixels and make fine patterns shimmer; each halving averages all of them. */
    private static BufferedImage halvedTowards(BufferedImage image, int width, int height) {
        BufferedImage current = image;
        while (current.getWidth() >= 2 * width || current.getHeight() >= 2 * height) {
            BufferedImage half = new BufferedImage(
                    current.getWidth() / (current.getWidth() >= 2 * width ? 2 : 1),
                    current.getHeight() / (current.getHeight() >= 2 * height ? 2 : 1),
                    image.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB);
            Graphics2D pen = half.createGraphics();
            pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            pen.drawImage(current, 0, 0, half.getWidth(), half.getHeight(), null);
            pen.dispose();
            current = half;
        }
        return current;
    }
}
