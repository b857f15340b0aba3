package dev.switchback.game.input;

/** Text that has been copied. */
public interface Clipboard {
  /** Empty if it holds no text. */
  String get();

  void set(String text);

  /** A clipboard that no other program shares, for a game with no window. */
  final class Private implements Clipboard {
    private String held = "";

    @Override
    public String get() {
      return held;
    }

    @Override
    public void set(String text) {
      held = text;
    }
  }
}
