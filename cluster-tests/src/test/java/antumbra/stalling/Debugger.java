package antumbra.stalling;

import antumbra.harness.Machine;
import antumbra.harness.Node;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.request.BreakpointRequest;
import com.sun.jdi.request.EventRequest;
import java.util.List;
import java.util.Map;

/** Holds single threads of a node that the test started, which so needs no hook. Closing it lets them all go on. */
final class Debugger implements AutoCloseable {
    private final VirtualMachine machine;

    Debugger(int port) {
        AttachingConnector sockets = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                .filter(connector -> connector.name().equals("com.sun.jdi.SocketAttach"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = sockets.defaultArguments();
        arguments.get("hostname").setValue("127.0.0.1");
        arguments.get("port").setValue(Integer.toString(port));
        machine = Machine.unchecked(() -> sockets.attach(arguments));
    }

    static Node allow(Node node, int port) {
        return node.set(
                "JAVA_TOOL_OPTIONS", "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:" + port);
    }

    /** Each thread that enters the method stays there. */
    void holdIn(String className, String method) {
        machine.classesByName(className).get(0).methodsByName(method).forEach(overload -> {
            BreakpointRequest stop = machine.eventRequestManager().createBreakpointRequest(overload.location());
            stop.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
            stop.enable();
        });
    }

    List<ThreadReference> threads(String prefix) {
        return machine.allThreads().stream()
                .filter(thread -> thread.name().startsWith(prefix))
                .toList();
    }

    @Override
    public void close() {
        machine.dispose();
    }
}
