//! The two SVG plots.

use super::case::Kind;
use super::summary::Measured;
use crate::compare::Verdict;
use plotters::prelude::*;

type Series = (String, Vec<(f64, f64)>);

/// Okabe and Ito's colours, which readers with colour blindness can tell apart.
const COLOURS: [(u8, u8, u8); 7] = [
    (0, 0, 0),
    (213, 94, 0),
    (0, 114, 178),
    (0, 158, 115),
    (230, 159, 0),
    (204, 121, 167),
    (86, 180, 233),
];
/// Shorter times are noise.
const LEAST_SECONDS: f64 = 1e-4;

/// For each strategy, how many pairs it solves within a time for each.
pub fn solved_against_time(results: &[Measured], strategies: &[String]) -> Result<String, String> {
    let series = |strategy: &String| {
        let solved = results.iter().flat_map(|measured| {
            measured
                .rows
                .iter()
                .filter(|row| row.strategy == *strategy && measured.is_solved_by(row))
        });
        // A bounded pass is solved from the moment that it reaches the target length.
        let time = |row: &super::measure::Row| {
            row.timeline
                .get(row.target_length())
                .filter(|_| row.verdict == Verdict::Bounded)
                .copied()
                .unwrap_or(row.seconds)
        };
        let mut times: Vec<f64> = solved.map(time).collect();
        times.sort_by(f64::total_cmp);
        (
            strategy.clone(),
            times
                .into_iter()
                .zip(1..)
                .map(|(seconds, count)| (seconds, f64::from(count)))
                .collect(),
        )
    };
    let title = format!("Pairs solved, of {}", results.len());
    draw(
        &title,
        "pairs solved",
        &strategies.iter().map(series).collect::<Vec<_>>(),
    )
}

/// For each strategy, the median time to clear each length, over the given answers that it does not
/// refute.
pub fn length_against_time(results: &[Measured], strategies: &[String]) -> Result<String, String> {
    let series = |strategy: &String| {
        let rows = results
            .iter()
            .flat_map(|measured| &measured.rows)
            .filter(|row| {
                row.strategy == *strategy && row.kind == Kind::Given && row.class != "regular"
            });
        let timelines: Vec<&[f64]> = rows
            .filter(|row| matches!(row.verdict, Verdict::Bounded | Verdict::Unknown))
            .map(|row| &row.timeline[..])
            .collect();
        let median = |length: usize| {
            let mut times: Vec<f64> = timelines
                .iter()
                .filter_map(|timeline| timeline.get(length).copied())
                .collect();
            times.sort_by(f64::total_cmp);
            times
                .get(timelines.len() / 2)
                .map(|&seconds| (seconds, length as f64))
        };
        (strategy.clone(), (0..).map_while(median).collect())
    };
    draw(
        "Median time to clear a length, on right answers that were not proved",
        "length cleared",
        &strategies.iter().map(series).collect::<Vec<_>>(),
    )
}

fn draw(title: &str, quantity: &str, series: &[Series]) -> Result<String, String> {
    let mut svg = String::new();
    let points = || series.iter().flat_map(|series| &series.1);
    let (longest, most) = (
        points().map(|point| point.0).fold(1.0, f64::max),
        points().map(|point| point.1).fold(1.0, f64::max),
    );
    let mut paint = || -> Result<(), Box<dyn std::error::Error>> {
        let area = SVGBackend::with_string(&mut svg, (760, 440)).into_drawing_area();
        area.fill(&WHITE)?;
        let mut frame = ChartBuilder::on(&area);
        frame
            .caption(title, ("sans-serif", 20))
            .margin(16)
            .x_label_area_size(46)
            .y_label_area_size(56);
        let mut chart = frame
            .build_cartesian_2d((LEAST_SECONDS..longest * 1.3).log_scale(), 0.0..most * 1.05)?;
        let plain = |value: &f64| format!("{}", (value * 1e4).round() / 1e4);
        let font = ("sans-serif", 16);
        chart
            .configure_mesh()
            .max_light_lines(0)
            .label_style(font)
            .x_label_formatter(&plain)
            .y_label_formatter(&plain)
            .x_desc("seconds")
            .y_desc(quantity)
            .draw()?;
        for ((name, points), &(r, g, b)) in series
            .iter()
            .zip(COLOURS.iter().cycle())
            .filter(|(series, _)| !series.1.is_empty())
        {
            let style = RGBColor(r, g, b).stroke_width(2);
            let line = LineSeries::new(
                points
                    .iter()
                    .map(|&(seconds, value)| (seconds.max(LEAST_SECONDS), value)),
                style,
            );
            chart
                .draw_series(line)?
                .label(name)
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 18, y)], style));
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperLeft)
            .label_font(font)
            .background_style(WHITE)
            .border_style(BLACK)
            .draw()?;
        Ok(area.present()?)
    };
    paint().map_err(|error| error.to_string())?;
    Ok(svg)
}
