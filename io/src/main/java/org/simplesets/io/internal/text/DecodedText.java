package org.simplesets.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Interruptible;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;

/** The one place where bytes become characters. */
public final class DecodedText {
    /** Stands for bytes that mean nothing in the encoding. It is a noncharacter, so no text has a use for it. */
    public static final char UNDECODABLE = '\uFFFF';

    private static final int HEAD = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final BufferedReader reader;
    private final String head;

    private DecodedText(Reader decoded) throws IOException {
        reader = new BufferedReader(decoded, 2 * HEAD);
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        reader.mark(HEAD + 1);
        char[] start = new char[HEAD];
        int length = 0;
        for (int count = 0; count >= 0 && length < HEAD; count = reader.read(start, length, HEAD - length)) {
            length += count;
        }
        reader.reset();
        head = new String(start, 0, length);
    }

    /** Decodes by the byte-order mark, else by the stated encoding, else as UTF-8, UTF-16 or windows-1252. */
    public static DecodedText decode(InputStream in, @Nullable Charset stated, Consumer<Notice> notices)
            throws IOException {
        byte[] start = in.readNBytes(HEAD);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
        Charset charset = markedEncoding(start);
        if (charset == null) {
            charset = stated != null ? stated : unmarkedUtf16(start);
        }
        if (charset != null) {
            return new DecodedText(marking(whole, charset));
        }
        Runnable notice = () -> notices.accept(legacyCodePage());
        if (LenientUtf8.isMostlyMalformed(start)) {
            DecodedText text = new DecodedText(marking(whole, LenientUtf8.fallback()));
            if (!text.isBinary()) {
                notice.run();
            }
            return text;
        }
        return new DecodedText(new LenientUtf8(whole, notice));
    }

    /** What to say of text that is read as windows-1252 for want of better. */
    public static Notice legacyCodePage() {
        return Notice.of(
                Notice.Kind.READING_ASSUMED,
                "the text is not Unicode and is read as windows-1252; ",
                Setting.ENCODING,
                " names another code page");
    }

    /** Decodes a file in which no text matters enough for a notice. */
    public static DecodedText decode(InputStream in) throws IOException {
        return decode(Interruptible.input(in), null, legacyCodePage -> {});
    }

    private static Reader marking(InputStream in, Charset charset) {
        return new InputStreamReader(
                in,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    private static @Nullable Charset markedEncoding(byte[] start) {
        if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        }
        if (startsWith(start, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        return startsWith(start, 0xFE, 0xFF) ? UTF_16BE : null;
    }

    /** Digits and delimiters are ASCII, so in UTF-16 many bytes on one side of each pair are zero. */
    private static @Nullable Charset unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (zeros[1] > start.length / 6 && zeros[1] > 8 * zeros[0]) {
            return UTF_16LE;
        }
        return zeros[0] > start.length / 6 && zeros[0] > 8 * zeros[1] ? UTF_16BE : null;
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Text without the blanks, no-break spaces, NULs and byte-order marks that exports leave around a value. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static boolean isPadding(char c) {
        if (c > ' ') {
            return c >= 0xA0 && (Character.isSpaceChar(c) || c == BYTE_ORDER_MARK);
        }
        // 0x1A ends a DOS file.
        return c == 0 || c == 0x1A || Character.isWhitespace(c);
    }

    /** All the characters, from the first. */
    public Reader reader() {
        return reader;
    }

    /** The first characters, from which the format is told. */
    public String head() {
        return head;
    }

    /** Whether there may be more text than {@link #head()}. */
    public boolean continues() {
        return head.length() == HEAD;
    }

    /** Whether control characters are as common as in a picture or an archive. */
    public boolean isBinary() {
        int controls = 0;
        for (int i = 0; i < head.length(); i++) {
            controls += head.charAt(i) > 0 && head.charAt(i) < '\t' ? 1 : 0;
        }
        return controls > 2 + head.length() / 100;
    }
}
