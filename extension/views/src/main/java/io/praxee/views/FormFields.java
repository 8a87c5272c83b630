package io.praxee.views;

import gg.jte.Content;
import io.praxee.Delimited;
import java.util.List;
import java.util.Map;

/**
 * The controls of a form, or of an object in it. Each takes an attribute's name on the wire, and
 * brings its value, its constraints and, after it, its errors. A name that the contract lacks is an
 * error.
 */
public final class FormFields {
  private final Field parent;

  FormFields(Field parent) {
    this.parent = parent;
  }

  /** Returns a {@code div} with the {@link #label} and the {@link #input}. */
  public Tag field(String name) {
    return field(name, input(name));
  }

  /** Returns a {@code div} with the {@link #label} and a control of your choice. */
  public Tag field(String name, Content control) {
    return Tag.of("div").classes("field").add(label(name)).add(control);
  }

  /**
   * Returns a label: the text {@code label.<name>} of {@code PraxeeViews}, or the name in words.
   */
  public Tag label(String name) {
    return label(name, parent.child(name).label());
  }

  /** Returns a label with this text. */
  public Tag label(String name, String text) {
    return Tag.of("label").attr("for", parent.child(name).id()).add(text);
  }

  /** Returns the control that suits the attribute's type. */
  public Tag input(String name) {
    return Controls.usual(parent.child(name));
  }

  /** Returns a line of text. A list has a line for each item, unless it is {@link Delimited}. */
  public Tag text(String name) {
    return input(name, "text");
  }

  /** Returns several lines of text. */
  public Tag textArea(String name) {
    return Controls.textArea(parent.child(name));
  }

  /** Returns a password field, which never shows a value. */
  public Tag password(String name) {
    return input(name, "password");
  }

  /** Returns a hidden field. Its errors go to the top of the form. */
  public Tag hidden(String name) {
    Field field = parent.child(name);
    field.form().names.add(field.name());
    return field.isUndelimitedList()
        ? Controls.lines(field, "hidden")
        : Controls.hidden(field.name(), field.text());
  }

  /** Returns a field for an email address. */
  public Tag email(String name) {
    return input(name, "email");
  }

  /** Returns a field for a URL. */
  public Tag url(String name) {
    return input(name, "url");
  }

  /** Returns a field for a number. */
  public Tag number(String name) {
    return input(name, "number");
  }

  /** Returns a field for a day. */
  public Tag date(String name) {
    return input(name, "date");
  }

  /** Returns a field for a time of day. */
  public Tag time(String name) {
    return input(name, "time");
  }

  /** Returns a field for a day and a time. A moment is shown in {@code praxee.input.time-zone}. */
  public Tag dateTime(String name) {
    return input(name, "datetime-local");
  }

  /** Returns an {@code input} of another type: search, tel, range, color, month or week. */
  public Tag input(String name, String type) {
    return type.equals("file") ? file(name) : Controls.input(parent.child(name), type);
  }

  /** Returns a field for a file, or for several if it is a list. The form becomes multipart. */
  public Tag file(String name) {
    return Controls.file(parent.child(name));
  }

  /** Returns a box that sends true or false. */
  public Tag checkBox(String name) {
    return Controls.checkBox(parent.child(name));
  }

  /** Returns one radio button. Place the group's {@link #errors} yourself. */
  public Tag radioButton(String name, Object value) {
    return Controls.choice(parent.child(name), "radio", value);
  }

  /** Returns a field set with a radio button for each constant of an enum. */
  public Tag radioButtons(String name) {
    return radioButtons(name, Controls.choicesOf(parent.child(name)));
  }

  /** Returns a field set with a labelled radio button for each choice. */
  public Tag radioButtons(String name, Choices choices) {
    return Controls.group(parent.child(name), "radio", choices);
  }

  /** Returns a field set with a box for each constant of an enum. */
  public Tag checkBoxes(String name) {
    return checkBoxes(name, Controls.choicesOf(parent.child(name)));
  }

  /**
   * Returns a field set with a labelled box for each choice. It sends a list, even an empty one.
   */
  public Tag checkBoxes(String name, Choices choices) {
    return Controls.group(parent.child(name), "checkbox", choices);
  }

  /** Returns a select of an enum's constants, or of the time zones. */
  public Tag select(String name) {
    return select(name, Controls.choicesOf(parent.child(name)));
  }

  /** Returns a select. It takes several choices if the attribute is a list. */
  public Tag select(String name, Choices choices) {
    return Controls.select(parent.child(name), choices);
  }

  /** Returns a select that takes several choices, where no contract says that it is a list. */
  public Tag selectMany(String name, Choices choices) {
    return Controls.select(parent.child(name), choices, true);
  }

  /**
   * Returns selects for year, month and day, with five years on each side of the value or today.
   */
  public Tag dateSelect(String name) {
    Field field = parent.child(name);
    return Moments.selects(field, Moments.nearDate(field));
  }

  /** Returns selects for year, month and day, with these years. */
  public Tag dateSelect(String name, int firstYear, int lastYear) {
    Field field = parent.child(name);
    return Moments.selects(field, Moments.date(field, firstYear, lastYear));
  }

  /** Returns selects for hour and minute, and if asked for the second. */
  public Tag timeSelect(String name, boolean withSeconds) {
    return Moments.selects(parent.child(name), Moments.withTime(Map.of(), withSeconds));
  }

  /** Returns selects for year, month, day, hour and minute. */
  public Tag dateTimeSelect(String name) {
    Field field = parent.child(name);
    return Moments.selects(field, Moments.withTime(Moments.nearDate(field), false));
  }

  /** Returns the fields of a nested object, whose names are {@code name[...]}. */
  public FormFields nested(String name) {
    return new FormFields(parent.child(name));
  }

  /** Returns the fields of each object in a list, and of blank ones up to a number of rows. */
  public List<FormFields> rows(String name, int atLeast) {
    Field list = parent.child(name);
    return list.rowKeys(atLeast).stream().map(key -> new FormFields(list.child(key))).toList();
  }

  /** Returns a field set with a legend, round a block. */
  public Tag fieldSet(String legend, Content block) {
    return Tag.of("fieldset").add(Tag.of("legend").add(legend)).add(block);
  }

  /** Returns an attribute's errors, if no control has shown them. Its control then does not. */
  public Html errors(String name) {
    return Controls.errors(parent.child(name));
  }

  /** Tells whether an attribute has errors. */
  public boolean hasErrors(String name) {
    return !parent.form().errorsAt(parent.child(name).pointer()).isEmpty();
  }

  /** Returns a submit button with the text {@code form.submit} of {@code PraxeeViews}. */
  public Tag submit() {
    return submit(parent.form().composer.words().get("form.submit"));
  }

  /** Returns a submit button. It sends no value of its own. */
  public Tag submit(String label) {
    return Tag.of("button").attr("type", "submit").add(label);
  }

  /** Returns a submit button that shows an image of the {@link Assets}. */
  public Tag imageSubmit(String source, String alternative) {
    // An input of type image would send the click's x and y, which no payload has.
    return submit("").add(parent.form().composer.view.assets().image(source, alternative));
  }
}
