package antumbra.backoffice.users;

import antumbra.backoffice.http.Refusal;
import antumbra.model.Rejection;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Hashes a few passwords at a time, so that a flood of sign-ins takes neither the heap nor every request thread. */
@Singleton
final class Passwords {
    static final int MIN_LENGTH = 10;
    static final int MAX_LENGTH = 256;

    private final Semaphore hashing = new Semaphore(2, true);
    private final Semaphore waiting = new Semaphore(20);

    static boolean isAcceptable(String password) {
        return password.length() >= MIN_LENGTH && password.length() <= MAX_LENGTH;
    }

    String hash(String password) {
        if (!isAcceptable(password)) {
            throw Rejection.invalid(
                    "password", "a password must have " + MIN_LENGTH + " to " + MAX_LENGTH + " characters.");
        }
        return inTurn(() -> PasswordHash.of(password));
    }

    <T> T inTurn(Supplier<T> work) {
        awaitTurn();
        try {
            return work.get();
        } finally {
            hashing.release();
        }
    }

    private void awaitTurn() {
        if (waiting.tryAcquire()) {
            try {
                if (hashing.tryAcquire(5, TimeUnit.SECONDS)) {
                    return;
                }
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            } finally {
                waiting.release();
            }
        }
        throw Refusal.throttled("Too many people are signing in. Try again in a moment.", 1);
    }
}
