package dev.switchback.game.ui;

/** The colours of the interface, as ARGB. */
public final class UiColours {
  public static final int WHITE = 0xffffffff;
  public static final int MUTED = 0xffaab6e6;
  public static final int NAVY = 0xff0d1233;
  public static final int PINK = 0xffff3d7f;
  public static final int GOLD = 0xffffd23c;
  public static final int CYAN = 0xff35d0ff;
  public static final int GREEN = 0xff4be38a;
  public static final int RED = 0xffff5a5a;
  public static final int PANEL = 0xec0d1233;
  public static final int LIT_PANEL = 0xff2b3578;
  public static final int HUD_PANEL = 0xe80d1233;
  public static final int RAISED = 0xff39449a;
  public static final int VEIL = 0xc40f1440;
  public static final int FAINT = 0x38ffffff;

  private UiColours() {}
}
