package org.swarf.pdf;

import java.util.HashMap;
import java.util.Map;

/**
 * The characters that the glyphs of JLaTeXMath's fonts stand for. The fonts are TeX's, with 128 positions each, and
 * their own tables give those positions the codes of unrelated characters: alpha has the code of ®.
 */
final class MathFontEncoding {
    /** What a glyph is read as if Unicode has nothing for it, so that it is never taken for another character. */
    static final String UNKNOWN = "\uFFFD";

    private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String SMALL = "abcdefghijklmnopqrstuvwxyz";
    private static final String SCRIPT = "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵";
    private static final String DOUBLE_STRUCK = "𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ";
    private static final String GREEK_CAPITALS = "ΓΔΘΛΞΠΣΥΦΨΩ";
    private static final String ACCENTS = "ıȷ`´ˇ˘¯˚¸ßæœøÆŒØ";

    /** TeX's text encoding, OT1. */
    private static final String TEXT = GREEK_CAPITALS + "ﬀﬁﬂﬃﬄ" + ACCENTS + "\u0337!”#$%&’()*+,-./0123456789:;¡=¿?@"
            + CAPITALS + "[“]ˆ˙‘" + SMALL + "–—˝˜¨";

    private static final String TYPEWRITER = GREEK_CAPITALS + "↑↓'¡¿" + ACCENTS + "␣!\"#$%&’()*+,-./0123456789:;<=>?@"
            + CAPITALS + "[\\]^_‘" + SMALL + "{|}~¨";

    /** TeX's mathematical italic, OML. */
    private static final String LETTERS = GREEK_CAPITALS + "αβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁↪↩▹◃0123456789.,</>⋆∂"
            + CAPITALS + "♭♮♯⌣⌢ℓ" + SMALL + "ıȷ℘\u20D7⁀";

    /** TeX's symbols, OMS. The small ring is the degree sign, which is how TeX prints one. */
    private static final String SYMBOLS = "−·×∗÷⋄±∓⊕⊖⊗⊘⊙◯°•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338↦∀∃¬∅ℜℑ⊤⊥ℵ"
            + SCRIPT + "∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠";

    /** TeX's large symbols, OMX: delimiters in four sizes, the pieces of larger ones, operators and wide accents. */
    private static final String LARGE = "()[]⌊⌋⌈⌉{}⟨⟩|‖/\\" + "()()[]⌊⌋⌈⌉{}⟨⟩/\\" + "()[]⌊⌋⌈⌉{}⟨⟩/\\/\\"
            + "⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪⏐" + "⎝⎠⎜⎟⟨⟩⨆⨆∮∮⨀⨀⨁⨁⨂⨂" + "∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁"
            + "∐∐ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}" + "√√√√√│┌‖↑↓╭╮╰╯⇑⇓";

    private static final String AMS_A = "⊡⊞⊠□■·◊⧫↻↺⇌⇋⊟⊩⊪⊨↠↞⇇⇉⇈⇊↾⇂↿⇃↣↢⇆⇄↰↱⇝↭↫↬≗≿≳⪆⊸∴∵≑≜≾≲⪅⪕⪖⋞⋟≼≦⩽≶‵╌≓≒≽≧⩾≷"
            + "⊏⊐⊳⊲⊵⊴★≬▼▶◀⇢⇠△▲▽≖⋚⋛⪋⪌¥⇛⇚✓⊻⊼⩞∠∡∢∝⌣⌢⋐⋑⋓⋒⋏⋎⋋⋌⫅⫆≏≎⋘⋙⌜⌝®Ⓢ⋔∔∽⋍⌞⌟✠∁⊺⊚⊛⊝";

    private static final String AMS_B = "≨≩≰≱≮≯⊀⊁≨≩≰≱⪇⪈⋠⋡⋨⋩⋦⋧≰≱⪵⪶⪹⪺⪉⪊≁≇╱╲⊊⊋⊈⊉⫋⫌⫋⫌⊊⊋⊈⊉∦∤∤∦⊬⊮⊭⊯⋭⋬⋪⋫↚↛⇍⇏⇎↮⋇∅∄"
            + DOUBLE_STRUCK + "ˆˆ˜˜" + UNKNOWN + "Ⅎ⅁" + UNKNOWN.repeat(4)
            + "℧ð≂ℶℷℸ⋖⋗⋉⋊∣∥∖∼≈≊⪸⪷↶↷ϝϰ𝕜ℏℏ϶";

    private static final String FRAKTUR = UNKNOWN.repeat('!') + "!\"#$%&'()*+,−./0123456789:;<=>?@"
            + "𝔄𝔅ℭ𝔇𝔈𝔉𝔊ℌℑ𝔍𝔎𝔏𝔐𝔑𝔒𝔓𝔔ℜ𝔖𝔗𝔘𝔙𝔚𝔛𝔜ℨ" + "[\\]^_`"
            + "𝔞𝔟𝔠𝔡𝔢𝔣𝔤𝔥𝔦𝔧𝔨𝔩𝔪𝔫𝔬𝔭𝔮𝔯𝔰𝔱𝔲𝔳𝔴𝔵𝔶𝔷";

    /** The St Mary's Road symbols, which keep their codes. Unicode lacks those that are shown as question marks. */
    private static final String ST_MARY = UNKNOWN.repeat('!')
            + ("→↑↓????⋎⋏⦵?⫽??⊗⊛⦶⊙⊘⦸⦾⊕⊖⧆◫⊡⧄⧅⧇⧈□↯?×⨟??????⟅⟆◯?????⪦⪧⧀"
                            + "⧁??⫾⫴⌽⦸⧀⧁??▯⋴⋼?????⟅⟆⟦⟧⦇⦈&⅋⊴⊵⋬⋭?????????⇿⇽⇾▽△⋎⋏⨅□∥⫼▽△⋎⋏⨅□∥⫼")
                    .replace("?", UNKNOWN);

    /** The characters of each font by position, under the name of its file. */
    private static final Map<String, int[]> FONTS = new HashMap<>();

    static {
        define(TEXT, "cmr10", "cmbx10", "cmss10", "cmssi10", "cmssbx10");
        define(TEXT.replace('$', '£'), "cmti10", "cmbxti10");
        define(TYPEWRITER, "cmtt10");
        define(LETTERS, "cmmi10", "cmmib10");
        define(SYMBOLS, "cmsy10", "cmbsy10");
        define(LARGE, "cmex10");
        define(AMS_A, "msam10");
        define(AMS_B, "msbm10");
        define(FRAKTUR, "eufm10", "eufb10");
        define(UNKNOWN.repeat('A') + SCRIPT, "rsfs10");
        define(UNKNOWN.repeat('A') + DOUBLE_STRUCK, "dsrom10");
        define(UNKNOWN.repeat('E') + "€".repeat('m' - 'E' + 1), "special");
        define(ST_MARY, "stmary10");
        define(
                UNKNOWN.repeat('!') + "«‹›»‰‱",
                "jlmr10",
                "jlmi10",
                "jlmbx10",
                "jlmbi10",
                "jlmss10",
                "jlmsi10",
                "jlmsb10",
                "jlmsbi10",
                "jlmtt10");
    }

    private MathFontEncoding() {}

    /** Whether a font, given by its resource path, is one of JLaTeXMath's. */
    static boolean covers(String resource) {
        return resource.contains("/jlm_");
    }

    /** What a glyph stands for. {@code code} is the character by which JLaTeXMath asks the font for it. */
    static String textOf(String resource, int code) {
        if (code == ' ' || code == '\u00A0') {
            return " ";
        }
        int[] characters = FONTS.get(resource.substring(resource.lastIndexOf('/') + 1));
        int position = positionOf(code);
        return characters == null || position >= characters.length ? UNKNOWN : Character.toString(characters[position]);
    }

    /** The fonts move the positions of control characters and of the space to codes above 160. */
    private static int positionOf(int code) {
        if (code >= 161 && code <= 170) {
            return code - 161;
        }
        if (code >= 173 && code <= 195) {
            return code - 163;
        }
        return switch (code) {
            case 196 -> 127;
            case '∙' -> 20;
            default -> code;
        };
    }

    private static void define(String characters, String... fonts) {
        for (String font : fonts) {
            FONTS.put("jlm_" + font + ".ttf", characters.codePoints().toArray());
        }
    }
}
