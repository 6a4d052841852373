//! Drawing as pixels, with the machine's fonts.

use std::sync::{Arc, LazyLock};

use resvg::{
    tiny_skia::{Pixmap, Transform},
    usvg::{FontdbResolver, Options, Resolvers, Tree, fontdb::Database},
};

/// Why a figure cannot be made a PNG.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cannot make a PNG: {0}")]
pub struct PngError(&'static str);

pub(crate) fn png(svg: &str) -> Result<Vec<u8>, PngError> {
    Painter::system().png(svg)
}

#[derive(Clone)]
struct Painter(Arc<Database>);

impl Painter {
    fn system() -> Self {
        static SYSTEM: LazyLock<Painter> = LazyLock::new(|| {
            let mut fonts = Database::new();
            fonts.load_system_fonts();
            Painter::new(fonts)
        });
        SYSTEM.clone()
    }

    /// If none of the fonts that a figure names is there, any other stands in.
    fn new(mut fonts: Database) -> Self {
        let families =
            fonts.faces().filter_map(|face| face.families.first().map(|(name, _)| name.clone()));
        if let Some(family) =
            families.min_by_key(|name| (!name.contains("Sans"), name.len(), name.clone()))
        {
            fonts.set_sans_serif_family(family);
        }
        Self(Arc::new(fonts))
    }

    /// `None` if `svg` is not one, or is too large.
    fn paint(&self, svg: &str) -> Option<Pixmap> {
        const ZOOM: u32 = 2;
        const MOST_PIXELS: u64 = 1 << 27;

        let fonts = Arc::clone(&self.0);
        let resolvers =
            Resolvers { font: &FontdbResolver::new(move || fonts), ..Resolvers::default() };
        let tree = Tree::from_str(svg, &Options::default(), &resolvers).ok()?;
        let size = tree.size().to_int_size();
        let (width, height) = (size.width().checked_mul(ZOOM)?, size.height().checked_mul(ZOOM)?);
        (u64::from(width) * u64::from(height) <= MOST_PIXELS).then_some(())?;
        let mut pixmap = Pixmap::new(width, height)?;
        resvg::render(&tree, Transform::from_scale(ZOOM as f32, ZOOM as f32), &mut pixmap.as_mut());
        Some(pixmap)
    }

    fn png(&self, svg: &str) -> Result<Vec<u8>, PngError> {
        if self.0.is_empty() {
            return Err(PngError(
                "no font is installed; add one such as Liberation Sans, or write SVG",
            ));
        }
        let png = self.paint(svg).and_then(|pixmap| pixmap.encode_png().ok());
        png.ok_or(PngError("the figure is too large; draw fewer rows, or write SVG"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"
        font-family="No Such Font, sans-serif"><text y="15">text</text></svg>"#;

    #[test]
    fn without_a_font_there_is_an_error_and_no_blank_picture() {
        assert!(
            Painter::new(Database::new()).png(SVG).unwrap_err().to_string().contains("no font")
        );
    }

    #[test]
    #[ignore = "needs a font"]
    fn any_font_will_do() {
        let picture = Pixmap::decode_png(&png(SVG).unwrap()).unwrap();
        assert_eq!((picture.width(), picture.height()), (120, 40));
        assert!(picture.pixels().iter().filter(|pixel| pixel.alpha() > 128).count() > 100);
    }
}
