package dev.switchback;

/**
 * A file or a setting that cannot be used. The message names the cause and, where there is one, the
 * file and line; it is fit to show to a user as it stands.
 *
 * @since 1.0.0
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception with a message for the user. */
  public BadInputException(String message) {
    super(message);
  }

  /** Makes an exception with a message for the user, and the failure behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
