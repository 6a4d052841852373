//! The name and the category of a bar.

/// What the user calls a bar. Neither part is blank.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Name {
    pub(crate) own: Option<Box<str>>,
    pub(crate) category: Option<Box<str>>,
}

impl Name {
    pub(crate) fn new(own: String, category: String) -> Self {
        let unless_blank = |text: String| (!text.trim().is_empty()).then(|| text.into());
        Self { own: unless_blank(own), category: unless_blank(category) }
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.own.is_none() && self.category.is_none()
    }

    /// Such as `cart.load (database)`, with each part passed through `prepare`.
    pub(crate) fn in_full(&self, prepare: fn(&str) -> String) -> Option<String> {
        match [&self.own, &self.category].map(|part| part.as_deref().map(prepare)) {
            [Some(own), Some(category)] => Some(format!("{own} ({category})")),
            [own, category] => own.or(category),
        }
    }
}
