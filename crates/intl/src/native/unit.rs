//! The names of units. ICU4X has those of area, duration, length, mass and volume.

use fixed_decimal::Decimal;
use icu_experimental::dimension::provider::units::categorized_display_names as names;
use icu_experimental::dimension::provider::units::display_names::UnitsDisplayNames;
use icu_experimental::provider::Baked;
use icu_locale::Locale;
use icu_plurals::PluralRules;
use icu_provider::prelude::*;

use super::{Data, Options};

/// Puts the unit around `digits`. One that ICU4X has no name for is shown by its identifier.
pub(super) fn format(
    locale: &Locale,
    options: Options<'_>,
    number: &Decimal,
    digits: &str,
) -> Option<String> {
    let unit = options.get("unit")?;
    let key = [options.get("unitDisplay").unwrap_or("short"), unit].join("-");
    let key = DataMarkerAttributes::try_from_str(&key).ok()?;
    let tables = [
        name::<names::UnitsNamesAreaCoreV1>,
        name::<names::UnitsNamesAreaExtendedV1>,
        name::<names::UnitsNamesDurationCoreV1>,
        name::<names::UnitsNamesDurationExtendedV1>,
        name::<names::UnitsNamesDurationOutlierV1>,
        name::<names::UnitsNamesLengthCoreV1>,
        name::<names::UnitsNamesLengthExtendedV1>,
        name::<names::UnitsNamesMassCoreV1>,
        name::<names::UnitsNamesMassExtendedV1>,
        name::<names::UnitsNamesVolumeCoreV1>,
        name::<names::UnitsNamesVolumeExtendedV1>,
    ];
    // Each table ends in the root locale, which must not win over another table's own language.
    let found = tables.iter().filter_map(|name| name(locale, key, number, digits));
    Some(found.min_by_key(|it| it.is_root).map_or_else(|| [digits, unit].join(" "), |it| it.text))
}

struct Named {
    text: String,
    is_root: bool,
}

fn name<M>(
    locale: &Locale,
    key: &DataMarkerAttributes,
    number: &Decimal,
    digits: &str,
) -> Option<Named>
where
    M: DataMarker<DataStruct = UnitsDisplayNames<'static>>,
    Baked: DataProvider<M>,
{
    let data_locale = M::INFO.make_locale(locale.into());
    let id = DataIdentifierBorrowed::for_marker_attributes_and_locale(key, &data_locale);
    let mut request = DataRequest { id, ..Default::default() };
    request.metadata.silent = true;
    let response = DataProvider::<M>::load(&Baked, request).ok()?;
    let rules = PluralRules::try_new_cardinal_unstable(&Data::default(), locale.into()).ok()?;
    let text = response.payload.get().get(number.into(), &rules).interpolate([digits]).to_string();
    Some(Named { text, is_root: response.metadata.locale.is_some_and(|it| it.is_unknown()) })
}
