package antumbra.cluster;

import java.util.List;
import org.apiguardian.api.API;

/** Names code that runs on whichever node leads. The cluster status warns where nodes differ in it. */
@API(status = API.Status.INTERNAL)
public interface LeaderCode {
    List<String> names();
}
