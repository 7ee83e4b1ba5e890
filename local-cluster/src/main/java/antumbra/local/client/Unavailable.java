package antumbra.local.client;

import antumbra.local.system.Failure;

/** The backoffice is down, restarting or without its database. The same call may work later. */
final class Unavailable extends Failure {

    Unavailable(String message) {
        super(message);
    }

    Unavailable(String what, Throwable cause) {
        super(what, cause);
    }
}
