//! ICU4X's compiled data, for the formatters that choose a plural form themselves. Left alone, they
//! find no plural rules for a locale such as `sr-Latn`.

use icu_decimal::provider as decimal;
use icu_experimental::dimension::provider::currency;
use icu_experimental::dimension::provider::currency::fractions::{
    CurrencyFractions, CurrencyFractionsV1, FractionInfo,
};
use icu_experimental::relativetime::provider as relative;
use icu_plurals::provider::PluralsCardinalV1;
use icu_provider::prelude::*;

use super::plural;

#[derive(Default)]
pub(super) struct Data {
    /// The decimals that an amount of money is shown with. They decide between `1 US dollar` and
    /// `1.00 US dollars`, and ICU4X would always take the currency's usual number.
    pub decimals: u8,
}

impl DataProvider<CurrencyFractionsV1> for Data {
    fn load(&self, _: DataRequest<'_>) -> Result<DataResponse<CurrencyFractionsV1>, DataError> {
        let default = FractionInfo { digits: self.decimals, ..Default::default() };
        let table = CurrencyFractions { fractions: Default::default(), default };
        Ok(DataResponse { metadata: Default::default(), payload: DataPayload::from_owned(table) })
    }
}

impl DataProvider<PluralsCardinalV1> for Data {
    fn load(&self, request: DataRequest<'_>) -> Result<DataResponse<PluralsCardinalV1>, DataError> {
        let locale = plural::cardinal_locale(request.id.locale);
        let id = DataIdentifierBorrowed::for_locale(&locale);
        icu_plurals::provider::Baked.load(DataRequest { id, ..request })
    }
}

macro_rules! pass_on {
    ($source:expr => $($marker:ty),+) => {$(
        impl DataProvider<$marker> for Data {
            fn load(&self, request: DataRequest<'_>) -> Result<DataResponse<$marker>, DataError> {
                $source.load(request)
            }
        }
    )+};
}

pass_on! {
    decimal::Baked =>
    decimal::DecimalCompactLongV1, decimal::DecimalDigitsV1, decimal::DecimalSymbolsV1
}

pass_on! {
    icu_experimental::provider::Baked =>
    currency::extended::CurrencyExtendedDataV1,
    currency::patterns::CurrencyPatternsDataV1, currency::symbols::CurrencyDecimalSymbolsV1,
    relative::DatetimeRelativeSecondLongV1, relative::DatetimeRelativeMinuteLongV1, relative::DatetimeRelativeHourLongV1,
    relative::DatetimeRelativeDayLongV1, relative::DatetimeRelativeWeekLongV1, relative::DatetimeRelativeMonthLongV1,
    relative::DatetimeRelativeYearLongV1
}
