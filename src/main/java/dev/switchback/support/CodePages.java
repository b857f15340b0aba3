package dev.switchback.support;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Guesses the legacy code page of some text, as the first in which its words look like words. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /** A run of letters and other characters, with one or more outside ASCII. */
  private static final Pattern WORD =
      Pattern.compile("(?<![A-Za-z])[A-Za-z]*+[^\\x00-\\x7f][A-Za-z[^\\x00-\\x7f]]*+");

  /** Punctuation and units, which any language has. */
  private static final String SIGNS =
      "\\u00a0\\u00a9\\u00ab\\u00ae\\u00b0\\u00b2\\u00b4\\u00b7\\u00ba\\u00bb\\u2013\\u2014\\u2018\\u2019\\u201c-\\u201e\\u2022\\u2026\\u20ac\\u2116\\u2122";

  /** Latin words have few accented letters in a row. */
  private static final String LATIN =
      "(?!.*[^A-Za-z]{4})(?![\\p{L}&&[^A-Za-z]]{2,}$)(?!.*\\p{Ll}[\\p{Lu}&&[^A-Z]])[\\p{IsLatin}\\u00b5"
          + SIGNS
          + "&&[^\\u0192]]+";

  private static final String CYRILLIC =
      "["
          + SIGNS
          + "]*(?=[\\u0401\\u0404\\u0406\\u0407\\u0410-\\u0457\\u0490\\u0491"
          + SIGNS
          + "]*$)(\\p{Lu}?\\p{Ll}*|\\p{Lu}+)["
          + SIGNS
          + "]*";

  private static final String GREEK = "(?=\\p{IsGreek}+$)\\p{Lu}?\\p{Ll}+";

  /**
   * A template for an East Asian script's words, which may include Latin letters and full-width
   * punctuation.
   */
  private static final String EAST_ASIAN = "[A-Za-z\\u3000-\\u303f\\uff01-\\uff5e%s]+";

  /** The share of its words that must look right in a code page. */
  private static final double MIN_WORD_SHARE = 0.8;

  private record Candidate(String charset, Pattern word) {
    Candidate(String charset, String word) {
      this(charset, Pattern.compile(word));
    }

    boolean fits(ByteBuffer bytes) {
      if (!Charset.isSupported(charset)) {
        return false;
      }
      List<String> words =
          WORD.matcher(Charset.forName(charset).decode(bytes.duplicate()))
              .results()
              .map(MatchResult::group)
              .toList();
      return words.stream().filter(each -> word.matcher(each).matches()).count()
          > MIN_WORD_SHARE * words.size();
    }
  }

  private static final List<Candidate> CANDIDATES =
      List.of(
          new Candidate("windows-1252", LATIN),
          new Candidate("windows-1250", LATIN),
          new Candidate("windows-1251", CYRILLIC),
          new Candidate("windows-1253", GREEK),
          new Candidate("EUC-KR", EAST_ASIAN.formatted("\\p{IsHangul}")),
          new Candidate("GB2312", EAST_ASIAN.formatted("\\p{IsHan}")),
          new Candidate("windows-31j", EAST_ASIAN.formatted("\\p{IsHan}\\u3040-\\u30ff")),
          new Candidate("Big5", EAST_ASIAN.formatted("\\p{IsHan}")));

  private CodePages() {}

  /** Windows-1252, unless another fits better. */
  static Charset likeliest(ByteBuffer bytes) {
    return CANDIDATES.stream()
        .filter(candidate -> candidate.fits(bytes))
        .findFirst()
        .map(candidate -> Charset.forName(candidate.charset))
        .orElse(WESTERN);
  }

  /** The name that users know it by. */
  static String nameOf(Charset charset) {
    return charset.name().replace("windows-31j", "Shift-JIS").replace("windows", "Windows");
  }
}
