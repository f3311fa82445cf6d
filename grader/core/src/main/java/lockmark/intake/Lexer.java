package lockmark.intake;

import java.util.regex.Pattern;

/** One pass over Java text that tells code from comments and literals. */
final class Lexer {
  private final String text;
  private final StringBuilder mended = new StringBuilder();
  private int at;
  private int brokenLiterals;
  private boolean foreignCode;

  Lexer(String text) {
    this.text = text;
    while (at < text.length()) {
      int start = at;
      char c = text.charAt(at);
      if (text.startsWith("//", at)) {
        while (at < text.length() && !isLineEnd(at)) {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
      } else if (text.startsWith("\"\"\"", at)) {
        literal("\"\"\"");
      } else if (c == '"' || c == '\'') {
        literal(String.valueOf(c));
      } else {
        code(c);
        continue;
      }
      mended.append(text, start, at);
    }
  }

  /** The text, with odd spaces in its code made plain and invisible characters there removed. */
  String mended() {
    return mended.toString();
  }

  /** How unlike Java the text is. */
  int flaws() {
    long badEscapes =
        Pattern.compile("[^\\x00-\\x7f]\\\\u++(?!\\p{XDigit}{4})").matcher(text).results().count();
    return 2 * (brokenLiterals + (int) badEscapes) + (foreignCode ? 1 : 0);
  }

  private void code(char c) {
    at++;
    if (Character.isSpaceChar(c) || c == '\u0085' || c == 0x0b) {
      mended.append(' ');
    } else if (Character.getType(c) != Character.FORMAT) {
      foreignCode |= c > 127;
      mended.append(c);
    }
  }

  private void literal(String quote) {
    at += quote.length();
    int start = at;
    while (at < text.length() && !text.startsWith(quote, at)) {
      if (quote.length() == 1 && isLineEnd(at)) {
        brokenLiterals++;
        return;
      }
      if (text.charAt(at++) == '\\' && at < text.length()) {
        brokenLiterals += "btnfrsu01234567\"'\\\r\n".indexOf(text.charAt(at++)) < 0 ? 1 : 0;
      }
    }
    if (quote.equals("'") && at - start != 1 && !text.startsWith("\\", start)) {
      brokenLiterals++;
    }
    at = Math.min(text.length(), at + quote.length());
  }

  private boolean isLineEnd(int index) {
    return text.charAt(index) == '\n' || text.charAt(index) == '\r';
  }
}
