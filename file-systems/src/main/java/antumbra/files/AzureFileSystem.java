package antumbra.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import antumbra.queue.Failures;
import com.azure.core.http.jdk.httpclient.JdkHttpClientBuilder;
import com.azure.core.util.BinaryData;
import com.azure.core.util.Context;
import com.azure.identity.DefaultAzureCredentialBuilder;
import com.azure.storage.blob.BlobClient;
import com.azure.storage.blob.BlobContainerClient;
import com.azure.storage.blob.BlobContainerClientBuilder;
import com.azure.storage.blob.models.BlobErrorCode;
import com.azure.storage.blob.models.BlobItem;
import com.azure.storage.blob.models.BlobProperties;
import com.azure.storage.blob.models.BlobRange;
import com.azure.storage.blob.models.BlobRequestConditions;
import com.azure.storage.blob.models.BlobStorageException;
import com.azure.storage.blob.models.DownloadRetryOptions;
import com.azure.storage.blob.models.ListBlobsOptions;
import com.azure.storage.blob.specialized.BlockBlobClient;
import com.azure.storage.common.policy.RequestRetryOptions;
import com.azure.storage.common.policy.RetryPolicyType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Files in a container of Azure Blob Storage. */
@API(status = API.Status.INTERNAL)
public final class AzureFileSystem implements FileSystem {
    private static final int BLOCK = 4 << 20;
    private static final int PAGE = 200;
    private static final int ATTEMPTS = 3;

    private final BlobContainerClient container;
    private final String prefix;
    private final Duration limit;

    public AzureFileSystem(FileSystemSettings settings) {
        prefix = settings.prefix();
        Duration timeout = settings.timeout();
        limit = timeout.multipliedBy(ATTEMPTS + 1);
        BlobContainerClientBuilder builder = new BlobContainerClientBuilder()
                .httpClient(new JdkHttpClientBuilder()
                        .connectionTimeout(timeout)
                        .responseTimeout(timeout)
                        .readTimeout(timeout)
                        .writeTimeout(timeout)
                        .build())
                .retryOptions(new RequestRetryOptions(
                        RetryPolicyType.EXPONENTIAL,
                        ATTEMPTS,
                        timeout,
                        Duration.ofMillis(100),
                        Duration.ofSeconds(2),
                        null));
        settings.get("connection-string")
                .ifPresentOrElse(
                        builder::connectionString,
                        () -> builder.endpoint(settings.require("endpoint"))
                                .credential(new DefaultAzureCredentialBuilder().build()));
        container = builder.containerName(settings.require("container")).buildClient();
    }

    /** Blocks are unseen until their list is committed, and Azure itself removes those that never are. */
    @Override
    public void write(String path, FileSource source) throws IOException {
        BlockBlobClient blob = blob(path).getBlockBlobClient();
        List<String> blocks = new ArrayList<>();
        try (InputStream content = source.open()) {
            for (long at = 0; at < source.size(); at += BLOCK) {
                BinaryData bytes = BinaryData.fromBytes(content.readNBytes(BLOCK));
                if (source.size() <= BLOCK) {
                    run(() -> blob.upload(bytes, true));
                    return;
                }
                String id = Base64.getEncoder()
                        .encodeToString(UUID.randomUUID().toString().getBytes(UTF_8));
                run(() -> blob.stageBlock(id, bytes));
                blocks.add(id);
            }
        }
        run(() -> blob.commitBlockList(blocks, true));
    }

    @Override
    public InputStream read(String path, long offset, long length) throws IOException {
        BlobProperties file = properties(path);
        if (file == null) {
            throw new NoSuchFileException(path);
        }
        BlobClient blob = blob(path);
        return ChunkedStream.of(file.getBlobSize(), offset, length, (start, most) -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream(most);
            run(() -> blob.downloadStreamWithResponse(
                    bytes,
                    new BlobRange(start, (long) most),
                    new DownloadRetryOptions().setMaxRetryRequests(ATTEMPTS),
                    new BlobRequestConditions().setIfMatch(file.getETag()),
                    false,
                    limit,
                    Context.NONE));
            return bytes.toByteArray();
        });
    }

    @Override
    public @Nullable StoredFile stat(String path) throws IOException {
        BlobProperties file = properties(path);
        return file == null
                ? null
                : new StoredFile(
                        path, file.getBlobSize(), file.getLastModified().toInstant());
    }

    private @Nullable BlobProperties properties(String path) throws IOException {
        BlobClient blob = blob(path);
        try {
            return blob.getProperties();
        } catch (RuntimeException failure) {
            if (failure instanceof BlobStorageException refusal
                    && BlobErrorCode.BLOB_NOT_FOUND.equals(refusal.getErrorCode())) {
                return null;
            }
            throw failed(failure);
        }
    }

    @Override
    public void delete(String path) throws IOException {
        BlobClient blob = blob(path);
        run(blob::deleteIfExists);
    }

    @Override
    public void list(String folder, Consumer<StoredFile> visitor) throws IOException {
        ListBlobsOptions options = new ListBlobsOptions()
                .setPrefix(prefix + FilePaths.prefix(folder))
                .setMaxResultsPerPage(PAGE);
        run(() -> {
            for (BlobItem item : container.listBlobs(options, limit)) {
                String path = item.getName().substring(prefix.length());
                if (FilePaths.fault(path) == null) {
                    visitor.accept(new StoredFile(
                            path,
                            item.getProperties().getContentLength(),
                            item.getProperties().getLastModified().toInstant()));
                }
            }
        });
    }

    private BlobClient blob(String path) {
        return container.getBlobClient(prefix + FilePaths.check(path));
    }

    private void run(Runnable request) throws IOException {
        try {
            request.run();
        } catch (RuntimeException failure) {
            throw failed(failure);
        }
    }

    private IOException failed(RuntimeException failure) {
        return new IOException(
                "The container " + container.getBlobContainerName() + " failed: " + Failures.describe(failure),
                failure);
    }
}
