package org.swarf.web.server.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swarf.account.UserException;
import org.swarf.quantity.NumberStyle;
import org.swarf.web.format.NumberStyleIds;

/** The fields of a posted form. A parameter {@code what} names a field in an error message, where it follows "the". */
public record Form(Context ctx) {
    /**
     * The text of a field, or an empty string. NUL is removed, because PostgreSQL cannot store it and no keyboard types
     * it.
     */
    public String text(String name) {
        return fields().getOrDefault(name, List.of()).stream()
                .findFirst()
                .orElse("")
                .replace("\0", "");
    }

    /** Every field with its values, as they were sent. */
    public Map<String, List<String>> fields() {
        return LongForms.fieldsOf(ctx);
    }

    public List<String> all(String name) {
        return isPosted() ? fields().getOrDefault(name, List.of()) : List.of();
    }

    public Set<String> names() {
        return isPosted() ? fields().keySet() : Set.of();
    }

    public boolean has(String name) {
        return isPosted() && fields().containsKey(name);
    }

    /** The text for a page to show in a field: what was just posted in it, or else the given value. */
    public String postedOr(String name, Object otherwise) {
        return has(name) ? text(name) : otherwise.toString();
    }

    /** The id in a field. Anything that is not an id gives 0, which no row has. */
    public long id(String name) {
        return text(name).matches("[0-9]{1,18}") ? Long.parseLong(text(name)) : 0;
    }

    /** The whole number in a field. An empty field gives 0. */
    public int wholeNumber(String name, String what) {
        String text = text(name).strip();
        if (!text.matches("[0-9]{0,9}")) {
            throw UserException.invalid("The " + what + " must be a whole number.");
        }
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }

    public double number(String name, String what) {
        Double number = findNumber(name, what);
        if (number == null) {
            throw UserException.invalid("The " + what + " is missing.");
        }
        return number;
    }

    public @Nullable Double findNumber(String name, String what) {
        String text = text(name).strip();
        if (!text.matches("([0-9]{1,9}|[0-9]{0,9}\\.[0-9]{1,9}|[0-9]{1,9},[0-9]{1,2})?")) {
            throw UserException.invalid("The " + what + " must be a number such as 2 or 1.5.");
        }
        return text.isEmpty() ? null : Double.valueOf(text.replace(',', '.'));
    }

    public <E extends Enum<E>> E choice(String name, String what, Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(text(name)))
                .findFirst()
                .orElseThrow(() -> UserException.invalid("Choose the " + what + " from the list."));
    }

    /** The decimal mark that was chosen on the form, or the point if none was. */
    public NumberStyle numberStyle() {
        return NumberStyleIds.find(text("number-format")).orElse(NumberStyle.POINT);
    }

    private boolean isPosted() {
        return ctx.method().equals(HandlerType.POST);
    }
}
