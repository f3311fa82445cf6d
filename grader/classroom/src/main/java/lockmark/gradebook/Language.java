package lockmark.gradebook;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How one language spells names, as far as that tells its code page from the others.
 *
 * @param rarity breaks the tie when two languages fit a file equally well; the lower wins
 */
record Language(String name, List<String> codePages, int rarity, Predicate<String> spells) {
  private static final String WESTERN = "windows-1252 x-MacRoman IBM850";
  private static final String CENTRAL = "windows-1250 ISO-8859-2 IBM852";
  private static final String BALTIC = "windows-1257";

  /** Lower case, capitals, or capitalised; "McDonald" has a second capital, but a plain one. */
  private static final Pattern CASED =
      Pattern.compile("\\p{Lu}+ß?\\p{Lu}*|\\p{Lu}?(\\p{Ll}+[A-Z]?)+|[\\p{Lo}\\p{Mn}\\p{Lm}]+");

  private static final int FOREIGN = 6;
  private static final int UNKNOWN = 12;
  private static final int NO_WORD = 30;

  static final List<Language> ALL =
      List.of(
          latin("German, Swedish, Finnish", WESTERN, 0, "[a-zäöüßåé]"),
          latin("Spanish, Catalan", WESTERN, 0, "[a-záéíóúñüïçàò]|(?<=[a-z])è(?=[a-z])"),
          latin("French", WESTERN, 0, "[a-zéëïçôâîûœÿü]|(?<=[a-z])[èê](?=[^aeiouk][a-z]*e|s$)"),
          latin("Portuguese", WESTERN, 0, "[a-záéíóúçâô]|ê(?=[a-z]|$)|ã(?=[oe]|s?$)|õ(?=e)"),
          latin("Italian", WESTERN, 0, "[a-z]|[àèéìòù]$"),
          latin("Danish, Norwegian", WESTERN, 0, "[a-zåé]|(?<![aeiou])æ|(?<![aeou])ø(?![aou])"),
          latin(
              "Icelandic", WESTERN, 3, "[a-bd-pr-vxyáéíóúæö]|(?<=.)ð|(?<![aeiouy])ý|^þ|þ(?=[óö]r)"),
          latin(
              "Turkish",
              "windows-1254 IBM857",
              1,
              "[a-pr-vyzçöüşâîû\\u0307]|(?<=[aeıioöuü])ğ|(?<![eiouöü][^aeıioöuü]{0,3})ı"),
          latin("Polish", CENTRAL, 1, "[a-zćłńóśźż]|(?<=.)[ąę]"),
          latin("Czech, Slovak", CENTRAL, 2, "[a-záäčďéíľĺňóôŕřšťúůž]|(?<=[^aeiouy])[ýě]"),
          latin("Hungarian", CENTRAL, 2, "[a-záéíóöőúüű]"),
          latin("Romanian", CENTRAL, 2, "[a-jl-pr-vxzăâîşţ]"),
          latin("Croatian, Slovene", CENTRAL, 2, "[a-pr-vzčćđšž]"),
          latin("Lithuanian", BALTIC, 4, "[a-pr-vyząčęėįšųūž]"),
          latin("Latvian", BALTIC, 4, "[a-pr-vzāčēģīķļņšūž]"),
          latin("Estonian", BALTIC, 4, "[a-pr-vzäõöüšž]"),
          script(
              "Russian, Ukrainian, Serbian",
              "windows-1251 KOI8-R IBM866",
              2,
              "(?![ьъы])(?=.*[аеёиоуыэюяіїє])(?!.*([аеиоуыэюя][ьъы]|[^аеёиоуыэюяіїє]й|[^аеёиоуыэюяіїєь]{5}))"
                  + "[а-яёіїєґўђјљњћџ]{2,}"),
          script("Greek", "windows-1253", 1, "[α-ρσ-ωϊϋ]*[άέήίόύώΐ][α-ρσ-ωϊϋ]*ς?(?<!σ)(?<=..)"),
          script("Greek in capitals", "windows-1253", 3, "[α-ω]+[αηουςνλ]"),
          script("Hebrew", "windows-1255", 3, "[א-ת&&[^ךםןףץ]]+[א-ת&&[^כמנצ]]"),
          script("Arabic, Persian", "windows-1256", 4, "[ء-يپچژکگ&&[^ةى]]+[ء-يپچژکگ]"),
          script("Thai", "x-windows-874", 5, "[ก-ฮเ-ไ][ก-ฮะ-ูเ-์]{2,}(?<![ก-ฮ]{7})"),
          han(
              "Chinese",
              "GB18030",
              "GB2312",
              0xd7,
              "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许韩邓冯曹彭曾肖田董潘袁蔡蒋余于杜叶程魏苏吕丁任卢姚沈姓学"),
          han(
              "Chinese, traditional",
              "x-windows-950",
              "Big5",
              0xc6,
              "陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高梁姓學"),
          han("Japanese", "windows-31j", "Shift_JIS", 0x98, "佐鈴高田伊渡山中小加吉松井木林斎清森池橋阿石前藤後近村長岡氏学"),
          script("Korean", "x-windows-949", 0, "[김이박최정강조윤장임한오서신권황안송전홍유류고문양손배백허남노하성학][가-힣]{0,3}"),
          script("Korean given names", "x-windows-949", 5, "[가-힣]{1,6}"));

  /** The commonest first. */
  static final List<String> CODE_PAGES =
      ALL.stream().flatMap(language -> language.codePages().stream()).distinct().toList();

  static List<Language> savedIn(String codePage) {
    return ALL.stream().filter(language -> language.codePages().contains(codePage)).toList();
  }

  /** How unlike a class list these words are, if most names are in one of the languages. */
  static int oddness(List<String> words, List<Language> languages) {
    int[] sums = languages.stream().mapToInt(Language::rarity).toArray();
    for (String word : words) {
      boolean cased = CASED.matcher(word).matches();
      // A capital I is Turkish's dotless one as well, so either reading will do.
      List<String> forms =
          List.of(word.toLowerCase(Locale.ROOT), word.replace('I', 'ı').toLowerCase(Locale.ROOT));
      Predicate<Language> fits = language -> cased && forms.stream().anyMatch(language.spells());
      int otherwise = !cased ? NO_WORD : ALL.stream().anyMatch(fits) ? FOREIGN : UNKNOWN;
      // Names are capitalised; a wrong code page often gives all small letters.
      int small = Character.isLowerCase(word.charAt(0)) ? 2 : 0;
      for (int i = 0; i < sums.length; i++) {
        sums[i] += small + (fits.test(languages.get(i)) ? 0 : otherwise);
      }
    }
    return Arrays.stream(sums).min().orElse(Integer.MAX_VALUE);
  }

  /** A word in which accents pile up is another script, misread. */
  private static Language latin(String name, String codePages, int rarity, String letter) {
    return script(name, codePages, rarity, "(?=.*[a-z])(?!.*[^a-zı\\u0307]{4})(?:" + letter + ")+");
  }

  private static Language script(String name, String codePages, int rarity, String word) {
    return new Language(
        name, Sheet.labels(codePages), rarity, Pattern.compile(word).asMatchPredicate());
  }

  /** Any bytes spell some characters, so those of a name must be common ones. */
  private static Language han(
      String name, String codePage, String standard, int lastCommonRow, String surnames) {
    Pattern letters = Pattern.compile("[\\p{IsHan}\\p{InHiragana}\\p{InKatakana}]+");
    return new Language(
        name,
        List.of(codePage),
        2,
        word -> {
          if (!letters.matcher(word).matches() || !Charset.isSupported(standard)) {
            return false;
          }
          byte[] bytes = word.getBytes(Charset.forName(standard));
          boolean common = bytes.length == 2 * word.length();
          for (int i = 0; common && i < bytes.length; i += 2) {
            common = (bytes[i] & 0xff) <= lastCommonRow;
          }
          return common || surnames.indexOf(word.charAt(0)) >= 0;
        });
  }
}
