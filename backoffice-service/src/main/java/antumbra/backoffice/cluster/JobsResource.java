package antumbra.backoffice.cluster;

import antumbra.backoffice.access.Group;
import antumbra.backoffice.access.Permit;
import antumbra.backoffice.access.Scope;
import antumbra.jobs.JobCatalog;
import antumbra.jobs.JobRun;
import antumbra.model.Rejection;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The recurring jobs. */
@Path("/api/v1/jobs")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cluster")
public final class JobsResource {
    private final JobCatalog jobs;

    JobsResource(JobCatalog jobs) {
        this.jobs = jobs;
    }

    @GET
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List the jobs, each with its last and next run")
    public List<JobCatalog.JobStatus> list() {
        return jobs.list();
    }

    @GET
    @Path("{name}/runs")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "List a job's latest runs, newest first")
    public List<JobRun> history(@PathParam("name") String name) {
        return jobs.history(known(name));
    }

    @POST
    @Path("{name}/run")
    @Permit(from = Group.ADMINISTRATOR, scope = Scope.SITE)
    @Operation(summary = "Run a job now, on the nodes that its roles name")
    @APIResponse(responseCode = "202", description = "Accepted")
    public RestResponse<Void> runNow(@PathParam("name") String name) {
        jobs.runNow(known(name));
        return RestResponse.ResponseBuilder.<Void>accepted()
                .location(URI.create("/api/v1/jobs/" + name + "/runs"))
                .build();
    }

    private String known(String name) {
        if (!jobs.has(name)) {
            throw Rejection.notFound("job", name);
        }
        return name;
    }
}
