package org.anserlin.internal.units;

/** One typed value cannot be read, or is out of range. The caller knows where it stands, and reports it. */
public final class ValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String fix;

    /**
     * @param reason completes a sentence that starts with the value, such as {@code has no unit.}
     * @param fix a sentence
     */
    public ValueException(String reason, String fix) {
        super(reason + " " + fix);
        this.reason = reason;
        this.fix = fix;
    }

    public String reason() {
        return reason;
    }

    public String fix() {
        return fix;
    }
}
