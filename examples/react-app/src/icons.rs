//! React components from npm. Only the icons that are used reach the bundle.

use hence::prelude::*;

macro_rules! icon {
    ($name:ident) => {
        #[hence::react::import("lucide-react")]
        pub fn $name(size: Option<u32>, stroke_width: Option<f32>) -> Element;
    };
}

icon!(ChevronDown);
icon!(ChevronUp);
icon!(Minus);
icon!(Plus);
