package antumbra.test;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds a class's jar by its package. The JDK's loader tries each of some 400 jars in turn and checks their signatures,
 * which doubles a service's start.
 */
final class IndexedClassLoader extends URLClassLoader {
    private record Jar(JarFile file, URL url, @Nullable Manifest manifest) {}

    static {
        registerAsParallelCapable();
    }

    private final Map<String, Set<Jar>> byFolder = new HashMap<>();

    /** It sees the JDK and the given path, and none of the test's own classes. */
    IndexedClassLoader(String name, List<Path> path) throws IOException {
        super(name, new URL[0], getPlatformClassLoader());
        for (Path entry : path) {
            URL url = entry.toUri().toURL();
            addURL(url);
            if (!Files.isDirectory(entry)) {
                JarFile file = new JarFile(entry.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
                Jar jar = new Jar(file, url, file.getManifest());
                file.versionedStream()
                        .map(member -> folderOf(member.getName()))
                        .distinct()
                        .forEach(folder -> byFolder.computeIfAbsent(folder, key -> new LinkedHashSet<>())
                                .add(jar));
            }
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String path = name.replace('.', '/') + ".class";
        for (Jar jar : byFolder.getOrDefault(folderOf(path), Set.of())) {
            JarEntry entry = jar.file().getJarEntry(path);
            if (entry != null) {
                try (InputStream content = jar.file().getInputStream(entry)) {
                    byte[] bytes = content.readAllBytes();
                    definePackageOnce(folderOf(path).replace('/', '.'), jar);
                    return defineClass(name, bytes, 0, bytes.length, new CodeSource(jar.url(), (CodeSigner[]) null));
                } catch (IOException unreadable) {
                    throw new ClassNotFoundException(name, unreadable);
                }
            }
        }
        throw new ClassNotFoundException(name);
    }

    /** Libraries read their own version from it. */
    private void definePackageOnce(String name, Jar jar) {
        synchronized (byFolder) {
            Manifest manifest = jar.manifest();
            if (manifest != null && getDefinedPackage(name) == null) {
                try {
                    definePackage(name, manifest, jar.url());
                } catch (IllegalArgumentException definedMeanwhile) { // By a class of a jar without a manifest.
                }
            }
        }
    }

    private static String folderOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
}
