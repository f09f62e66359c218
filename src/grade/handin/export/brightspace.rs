//! `<user id>-<number> - <name> - <date>`, and then perhaps ` - <file>`.

use super::upload::{Export, Upload, is_number};

const MONTHS: [&str; 12] = [
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
];

fn numbers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_digit())
        .filter(|number| !number.is_empty())
}

fn is_year(number: &str) -> bool {
    number.len() == 4 && number.starts_with("20")
}

/// `Sep 24, 2024 926 PM` or `24 September 2024 21:26`, as a number that grows with the time.
fn moment(date: &str) -> Option<u64> {
    let date = date.to_lowercase();
    let month = MONTHS.iter().position(|month| date.contains(month))? as u64;
    let numbers: Vec<&str> = numbers(&date).collect();
    let [day, year, time @ ..] = &numbers[..] else {
        return None;
    };
    let time: u16 = time[..time.len().min(2)]
        .concat()
        .parse()
        .ok()
        .filter(|_| is_year(year))?;
    let time = match date.replace(|c: char| c == '.' || c.is_whitespace(), "") {
        date if date.ends_with("pm") => time % 1200 + 1200,
        date if date.ends_with("am") => time % 1200,
        _ => time,
    };
    let days = (year.parse::<u64>().ok()? * 12 + month) * 256 + u64::from(day.parse::<u8>().ok()?);
    Some(days * 100_000 + u64::from(time))
}

pub fn upload(entry: &str) -> Option<Upload> {
    let parts: Vec<&str> = entry.split(" - ").collect();
    let (user, number) = parts[0].split_once('-')?;
    let is_date = |part: &&str| numbers(part).any(is_year) && numbers(part).count() >= 3;
    let date = 2 + parts.get(2..)?.iter().position(is_date)?;
    let (name, file) = (parts[1..date].join(" - "), parts[date + 1..].join(" - "));
    (is_number(user) && is_number(number)).then(|| Upload {
        attempt: moment(parts[date]),
        ..Upload::new(Export::Brightspace, &name, user, &file)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_ordered_by_time_and_not_as_text() {
        let dates = [
            "Sep 30, 2026 1159 PM",
            "Oct 5, 2026 1205 AM",
            "Oct 5, 2026 9:00 AM",
            "Oct 5, 2026 1130 AM",
            "Oct 5, 2026 1201 PM",
            "5 October 2026 13:00",
            "Oct 5, 2026 926 p. m.",
            "Oct 12, 2026 100 AM",
            "Jan 1, 2027 100 AM",
        ];
        assert!(
            dates
                .map(|date| moment(date).unwrap())
                .is_sorted_by(|a, b| a < b)
        );
        let upload = upload("1-2 - Ann - Lee - Oct 5, 2026 900 AM - HW - 1.jff").unwrap();
        assert_eq!(
            [upload.person.name, upload.file],
            ["Ann - Lee", "HW - 1.jff"]
        );
    }
}
