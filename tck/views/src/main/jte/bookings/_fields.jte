@import io.praxee.views.Choices
@import java.util.List
@param io.praxee.views.FormFields f
${f.field("guestName")} ${f.field("email")} ${f.field("code")} ${f.field("guests")} ${f.field("budget")}
${f.field("website")} ${f.textArea("notes")} ${f.password("password")} ${f.hidden("source")} ${f.field("breakfast")}
${f.field("meal")} ${f.radioButtons("lateMeal")} ${f.checkBoxes("extras")} ${f.select("floors", Choices.range(1, 3))}
${f.field("tags")} ${f.field("wishes")}
${f.field("cityId", f.select("cityId", Choices.grouped(List.of(1, 2), land -> "Land " + land,
    land -> Choices.of(List.of(1, 2), city -> land * 10 + city, city -> "City " + city)).prompt("Choose")))}
${f.field("zone")} ${f.field("arrival")} ${f.field("wakeUp")} ${f.field("checkIn")} ${f.field("cardExpiry")}
${f.dateSelect("birthday", 2000, 2010)} ${f.timeSelect("dinner", true)} ${f.dateTimeSelect("departure")}
${f.nested("address").field("city")}
@for(var room : f.rows("rooms", 3))
  ${room.text("kind")} ${room.number("beds")}
@endfor
${f.submit()}
