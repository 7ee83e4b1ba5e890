package antumbra.files;

import antumbra.queue.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.model.HeadObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.S3Object;

/** Files in a bucket of Amazon S3, or of a service that speaks its protocol. */
@API(status = API.Status.INTERNAL)
public final class S3FileSystem implements FileSystem {
    /** The slowest upload that is waited for. */
    private static final long MIN_BYTES_PER_SECOND = 256 << 10;

    private static final int PAGE = 200;

    private final S3Client client;
    private final String bucket;
    private final String prefix;
    private final Duration timeout;

    public S3FileSystem(FileSystemSettings settings) {
        bucket = settings.require("bucket");
        prefix = settings.prefix();
        timeout = settings.timeout();
        S3ClientBuilder builder = S3Client.builder()
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(timeout)
                        .socketTimeout(timeout))
                .overrideConfiguration(
                        calls -> calls.apiCallAttemptTimeout(timeout).apiCallTimeout(timeout.multipliedBy(3)));
        settings.get("region").map(Region::of).ifPresent(builder::region);
        // Other services often know neither bucket host names nor Amazon's trailing checksums.
        settings.get("endpoint")
                .ifPresent(endpoint -> builder.endpointOverride(URI.create(endpoint))
                        .forcePathStyle(true)
                        .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                        .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED));
        settings.get("access-key")
                .ifPresent(key -> builder.credentialsProvider(StaticCredentialsProvider.create(
                        AwsBasicCredentials.create(key, settings.require("secret-key")))));
        client = builder.build();
    }

    @Override
    public void write(String path, FileSource source) throws IOException {
        String key = key(path);
        Duration limit = timeout.plusSeconds(source.size() / MIN_BYTES_PER_SECOND);
        List<InputStream> opened = new ArrayList<>();
        RequestBody body = RequestBody.fromContentProvider(
                () -> {
                    try {
                        opened.add(source.open());
                        return opened.get(opened.size() - 1);
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                },
                source.size(),
                "application/octet-stream");
        try {
            call(() -> client.putObject(
                    put -> put.bucket(bucket)
                            .key(key)
                            .overrideConfiguration(
                                    calls -> calls.apiCallAttemptTimeout(limit).apiCallTimeout(limit.multipliedBy(3))),
                    body));
        } finally {
            for (InputStream content : opened) {
                content.close();
            }
        }
    }

    @Override
    public InputStream read(String path, long offset, long length) throws IOException {
        HeadObjectResponse head = head(path);
        if (head == null) {
            throw new NoSuchFileException(path);
        }
        return ChunkedStream.of(
                head.contentLength(),
                offset,
                length,
                (start, most) -> call(() -> client.getObjectAsBytes(get -> get.bucket(bucket)
                                .key(key(path))
                                .ifMatch(head.eTag())
                                .range("bytes=" + start + "-" + (start + most - 1)))
                        .asByteArrayUnsafe()));
    }

    @Override
    public @Nullable StoredFile stat(String path) throws IOException {
        HeadObjectResponse head = head(path);
        return head == null ? null : new StoredFile(path, head.contentLength(), head.lastModified());
    }

    private @Nullable HeadObjectResponse head(String path) throws IOException {
        String key = key(path);
        return call(() -> {
                    try {
                        return Optional.of(
                                client.headObject(head -> head.bucket(bucket).key(key)));
                    } catch (NoSuchKeyException absent) {
                        return Optional.<HeadObjectResponse>empty();
                    }
                })
                .orElse(null);
    }

    @Override
    public void delete(String path) throws IOException {
        String key = key(path);
        call(() -> client.deleteObject(delete -> delete.bucket(bucket).key(key)));
    }

    @Override
    public void list(String folder, Consumer<StoredFile> visitor) throws IOException {
        String within = prefix + FilePaths.prefix(folder);
        call(() -> {
            for (S3Object object : client.listObjectsV2Paginator(
                            list -> list.bucket(bucket).prefix(within).maxKeys(PAGE))
                    .contents()) {
                String path = object.key().substring(prefix.length());
                if (FilePaths.fault(path) == null) {
                    visitor.accept(new StoredFile(
                            path, object.size(), object.lastModified().truncatedTo(ChronoUnit.SECONDS)));
                }
            }
            return within;
        });
    }

    @Override
    public void close() {
        client.close();
    }

    private String key(String path) {
        return prefix + FilePaths.check(path);
    }

    private <T> T call(Supplier<T> request) throws IOException {
        try {
            return request.get();
        } catch (SdkException | UncheckedIOException failure) {
            throw new IOException("The bucket " + bucket + " failed: " + Failures.describe(failure), failure);
        }
    }
}
