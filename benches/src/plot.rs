//! Line, bar and dot charts as SVG. The viewer supplies the fonts, so none need be installed.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use crate::report::grouped;

const SIZE: (u32, u32) = (760, 420);
const FONT: &str = "sans-serif";
const LEGEND_WIDTH: u32 = 190;
/// Colours that stay distinct under the common kinds of colour blindness.
const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
];

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

/// Something that can be drawn.
pub trait Plot {
    /// The whole SVG document.
    fn to_svg(&self) -> Result<String>;
}

/// How values, which are never negative, are spaced along an axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    /// From 0.
    Linear,
    /// From 1. Smaller values are drawn at 1.
    Logarithmic,
}

impl Scale {
    fn position(self, value: f64) -> f64 {
        match self {
            Scale::Linear => value,
            Scale::Logarithmic => value.max(1.0).log10(),
        }
    }

    /// The end of an axis that holds `values`, and the most ticks to put on it.
    fn extent(self, values: impl Iterator<Item = f64>) -> (f64, usize) {
        let largest = values.map(|value| self.position(value)).fold(0.0, f64::max);
        match self {
            Scale::Linear => (if largest > 0.0 { largest * 1.05 } else { 1.0 }, 8),
            Scale::Logarithmic => (largest.floor() + 1.0, largest as usize + 2),
        }
    }

    fn tick(self, position: f64) -> String {
        let value = if self == Scale::Linear { position } else { 10f64.powf(position) };
        let value = (value * 1e6).round() / 1e6;
        if value.fract() == 0.0 { grouped(value) } else { value.to_string() }
    }
}

/// A named line.
#[derive(Clone, Debug)]
pub struct Series {
    /// Its entry in the legend.
    pub name: String,
    /// Its points, by rising `x`.
    pub points: Vec<(f64, f64)>,
}

/// Lines over a linear horizontal axis.
#[derive(Clone, Debug)]
pub struct LineChart<'a> {
    /// The heading.
    pub title: &'a str,
    /// What the horizontal axis measures.
    pub x_label: &'a str,
    /// What the vertical axis measures.
    pub y_label: &'a str,
    /// The vertical scale.
    pub scale: Scale,
    /// The lines.
    pub series: Vec<Series>,
}

impl Plot for LineChart<'_> {
    fn to_svg(&self) -> Result<String> {
        let points = || self.series.iter().flat_map(|series| &series.points);
        let left = points().map(|point| point.0).reduce(f64::min).unwrap_or(0.0);
        let right = points().map(|point| point.0).fold(left, f64::max);
        let margin = if right > left { (right - left) * 0.03 } else { 1.0 };
        let (top, ticks) = self.scale.extent(points().map(|point| point.1));
        render(self.title, SIZE, |area| {
            let (area, legend) = area.split_horizontally(SIZE.0 - LEGEND_WIDTH);
            let mut chart = ChartBuilder::on(&area)
                .margin(12)
                .x_label_area_size(44)
                .y_label_area_size(90)
                .build_cartesian_2d(left - margin..right + margin, 0.0..top)?;
            chart
                .configure_mesh()
                .max_light_lines(0)
                .label_style((FONT, 15))
                .x_desc(self.x_label)
                .y_desc(self.y_label)
                .y_labels(ticks)
                .x_label_formatter(&|&x| Scale::Linear.tick(x))
                .y_label_formatter(&|&y| self.scale.tick(y))
                .draw()?;
            for ((series, colour), row) in self.series.iter().zip(COLOURS.iter().cycle()).zip(0..) {
                let points = series.points.iter().map(|&(x, y)| (x, self.scale.position(y)));
                let style = colour.filled().stroke_width(2);
                chart.draw_series(LineSeries::new(points, style).point_size(3))?;
                let y = 24 + 22 * row;
                legend.draw(&PathElement::new([(0, y), (20, y)], style))?;
                legend.draw(&Text::new(series.name.as_str(), (26, y - 6), (FONT, 15)))?;
            }
            Ok(())
        })
    }
}

/// Horizontal bars, each with its value beside it.
#[derive(Clone, Debug)]
pub struct BarChart<'a> {
    /// The heading.
    pub title: &'a str,
    /// What the bars measure.
    pub x_label: &'a str,
    /// The horizontal scale.
    pub scale: Scale,
    /// Names and values, from the top down.
    pub bars: Vec<(String, f64)>,
}

impl Plot for BarChart<'_> {
    fn to_svg(&self) -> Result<String> {
        let (end, ticks) = self.scale.extent(self.bars.iter().map(|bar| bar.1));
        let rows = self.bars.len().max(1) as f64;
        render(self.title, SIZE, |area| {
            let mut chart = ChartBuilder::on(area)
                .margin(12)
                .margin_left(LEGEND_WIDTH)
                .margin_right(70)
                .x_label_area_size(44)
                .build_cartesian_2d(0.0..end, 0.0..rows)?;
            draw_value_axis(&mut chart, self.x_label, self.scale, ticks)?;
            for (row, (name, value)) in self.bars.iter().enumerate() {
                let (length, y) = (self.scale.position(*value), rows - row as f64 - 0.5);
                let corners = [(0.0, y - 0.35), (length, y + 0.35)];
                chart.draw_series([Rectangle::new(corners, COLOURS[0].filled())])?;
                // The titled area is offset from the backend's origin.
                let ((x, y), origin) = (chart.backend_coord(&(length, y)), area.get_base_pixel());
                let y = y - origin.1 - 6;
                area.draw(&Text::new(name.as_str(), (12, y), (FONT, 15)))?;
                let figure = if *value < 100.0 { format!("{value:.1}") } else { grouped(*value) };
                area.draw(&Text::new(figure, (x - origin.0 + 6, y), (FONT, 15)))?;
            }
            Ok(())
        })
    }
}

/// A row for each name, with a dot for each series on a logarithmic axis.
#[derive(Clone, Debug)]
pub struct DotChart<'a> {
    /// The heading.
    pub title: &'a str,
    /// What the dots measure.
    pub x_label: &'a str,
    /// The rows' names, from the top down.
    pub rows: Vec<String>,
    /// Each series' name, and its value in each row.
    pub series: Vec<(String, Vec<f64>)>,
}

impl Plot for DotChart<'_> {
    fn to_svg(&self) -> Result<String> {
        let scale = Scale::Logarithmic;
        let (end, ticks) = scale.extent(self.series.iter().flat_map(|series| series.1.clone()));
        let rows = self.rows.len().max(1) as f64;
        let middle = |row: usize| rows - row as f64 - 0.5;
        let size = (SIZE.0 + 140, 180 + 18 * self.rows.len() as u32);
        render(self.title, size, |area| {
            let (area, legend) = area.split_horizontally(size.0 - 110);
            let mut chart = ChartBuilder::on(&area)
                .margin(12)
                .margin_left(56)
                .margin_right(44)
                .x_label_area_size(44)
                .build_cartesian_2d(0.0..end, 0.0..rows)?;
            draw_value_axis(&mut chart, self.x_label, scale, ticks)?;
            for (row, name) in self.rows.iter().enumerate() {
                let guide = [(0.0, middle(row)), (end, middle(row))];
                chart.draw_series([PathElement::new(guide, BLACK.mix(0.1))])?;
                let y = chart.backend_coord(&guide[0]).1 - area.get_base_pixel().1 - 6;
                area.draw(&Text::new(name.as_str(), (12, y), (FONT, 15)))?;
            }
            for (((name, values), colour), entry) in
                self.series.iter().zip(COLOURS.iter().cycle()).zip(0..)
            {
                chart.draw_series(values.iter().enumerate().map(|(row, &value)| {
                    Circle::new((scale.position(value), middle(row)), 4, colour.filled())
                }))?;
                let y = 24 + 22 * entry;
                legend.draw(&Circle::new((6, y), 4, colour.filled()))?;
                legend.draw(&Text::new(name.as_str(), (18, y - 6), (FONT, 15)))?;
            }
            Ok(())
        })
    }
}

/// Draws the horizontal axis of a chart whose rows are named and not numbered.
fn draw_value_axis(
    chart: &mut ChartContext<'_, SVGBackend<'_>, Cartesian2d<RangedCoordf64, RangedCoordf64>>,
    label: &str,
    scale: Scale,
    ticks: usize,
) -> Result<()> {
    chart
        .configure_mesh()
        .max_light_lines(0)
        .disable_y_mesh()
        .label_style((FONT, 15))
        .x_desc(label)
        .x_labels(ticks)
        .x_label_formatter(&|&x| scale.tick(x))
        .draw()?;
    Ok(())
}

fn render(
    title: &str,
    size: (u32, u32),
    draw: impl FnOnce(&Area<'_>) -> Result<()>,
) -> Result<String> {
    let mut svg = String::new();
    {
        let root = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        root.fill(&WHITE)?;
        draw(&root.margin(8, 0, 0, 0).titled(title, (FONT, 20))?)?;
        root.present()?;
    }
    Ok(svg)
}
