package antumbra.cluster;

import java.util.List;

/** Names code that runs on whichever node leads. The cluster status warns where nodes differ in it. */
public interface LeaderCode {
    List<String> names();
}
