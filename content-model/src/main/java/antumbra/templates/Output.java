package antumbra.templates;

import java.util.function.Consumer;

/** Gathers a part of a page. What was counted for its own parts is counted as this instead, so nothing counts twice. */
final class Output implements Consumer<String> {
    private final StringBuilder text = new StringBuilder();
    private final Allowance allowance;
    private final long before;

    Output(Allowance allowance) {
        this.allowance = allowance;
        before = allowance.written();
    }

    @Override
    public void accept(String more) {
        allowance.setWritten(before + text.length() + more.length());
        text.append(more);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
