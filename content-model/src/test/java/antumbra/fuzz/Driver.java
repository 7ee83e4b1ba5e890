package antumbra.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * What Jazzer calls. A target is a public class with {@code seeds()}, {@code check(byte[])} and the constants {@code
 * LONGEST} and {@code MOST_MILLIS}. A fuzzer's inputs are too short to show a slow or a deep parser, so they are also
 * tried with one part repeated up to the longest length.
 */
public final class Driver {
    private static final int LONGEST_REPEAT = 16;

    private static Class<?> target;
    private static long plainNanos;
    private static long stretchedNanos;

    private Driver() {}

    /** @param arguments the target's class, and the folder for its seeds */
    public static void fuzzerInitialize(String[] arguments) throws Exception {
        target = Class.forName(arguments[0]);
        int number = 0;
        for (Object seed : (List<?>) target.getMethod("seeds").invoke(null)) {
            Files.write(
                    Path.of(arguments[1], "seed-" + number++),
                    seed instanceof String text ? text.getBytes(UTF_8) : (byte[]) seed);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws Throwable {
        // Long inputs get a third of the time. One that is replayed is the first, and so is always stretched.
        boolean stretches = input.length > 0 && 2 * stretchedNanos <= plainNanos;
        plainNanos += checkInTime(input);
        if (stretches) {
            stretchedNanos += checkInTime(stretched(input));
        }
    }

    private static byte[] stretched(byte[] input) throws ReflectiveOperationException {
        Random choice = new Random(Arrays.hashCode(input));
        int start = choice.nextInt(input.length);
        int length = 1 + choice.nextInt(1 + choice.nextInt(Math.min(LONGEST_REPEAT, input.length - start)));
        int longest = target.getField("LONGEST").getInt(null);
        ByteArrayOutputStream stretched = new ByteArrayOutputStream();
        stretched.write(input, 0, start);
        for (int size = input.length + length; size <= longest; size += length) {
            stretched.write(input, start, length);
        }
        stretched.write(input, start, input.length - start);
        return stretched.toByteArray();
    }

    /** The best of three, since the first run of any path loads its classes. */
    private static long checkInTime(byte[] input) throws Throwable {
        long most = target.getField("MOST_MILLIS").getInt(null) * 1_000_000L;
        long taken = check(input);
        if (taken > most && check(input) > most && check(input) > most) {
            throw failed(input, new AssertionError("It took " + taken / 1_000_000 + " ms."));
        }
        return taken;
    }

    /** Gives processor time, which a busy machine does not add to. */
    private static long check(byte[] input) throws Throwable {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        try {
            target.getMethod("check", byte[].class).invoke(null, input);
        } catch (InvocationTargetException thrown) {
            throw failed(input, thrown.getCause());
        }
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    }

    private static Throwable failed(byte[] input, Throwable failure) {
        String text = new String(input, UTF_8).replaceAll("(?s)(.{1,16}?)\\1{40,}+", "«$1»…");
        System.err.println("Input of " + input.length + " bytes: " + text.substring(0, Math.min(text.length(), 2000)));
        return failure;
    }
}
