# The demo store of `pawl dev`: Stave & Still, a merchant of drink, cigars and cellar equipment.
# The merchant, the brands and the products are invented.

channels:
  - code: us
    name: Stave & Still US
    default: true
    currency: USD
    pricesIncludeTax: false
    extensions:
      tobacco_license: true
      package_protection: { auto_attach: false }
      exciseiq:
        # Illustrations, not tax advice.
        # prettier-ignore
        rates:
          - { name: TX excise on spirits, country: US, state: TX, traits: { alcohol_type: spirits }, per: gallon, rate: '2.40' }
          - { name: TX excise on table wine, country: US, state: TX, traits: { alcohol_type: wine }, ranges: { abv: { up_to: '14' } }, per: gallon, rate: '0.204' }
          - { name: TX excise on strong wine, country: US, state: TX, traits: { alcohol_type: wine }, ranges: { abv: { above: '14' } }, per: gallon, rate: '0.408' }
          - { name: TX excise on beer, country: US, state: TX, traits: { alcohol_type: beer }, per: gallon, rate: '0.194' }
          - { name: TX excise on cigars, country: US, state: TX, traits: { regulated: tobacco }, per: unit, times: sticks, rate: '0.011' }
          - { name: NY excise on cigars, country: US, state: NY, traits: { regulated: tobacco }, per: percent, rate: '75' }
  - code: ca
    name: Stave & Still Canada
    currency: CAD
    pricesIncludeTax: false
    extensions: { tobacco_license: true }

warehouses:
  - { code: main, name: Austin warehouse }
  - { code: east, name: Richmond warehouse }

attributes:
  - { key: volume_ml, name: Volume (ml), values: ['375', '700', '750', '1500', '1750', '9000'] }
  - { key: sticks, name: Cigars in the pack, values: ['1', '5', '10', '20'] }

# One line a variant reads better than ten.
# prettier-ignore
products:
  - slug: waiters-corkscrew
    name: Waiter's corkscrew
    description: A double-hinged lever, a serrated foil knife and a walnut handle.
    brand: Tarnwick
    categories: [Barware]
    collections: [Best sellers, Gifts]
    traits: { material: stainless steel }
    taxCategory: standard
    variants:
      - { sku: CORK-WAITER, name: Walnut, prices: { USD: '18.00', CAD: '25.00' }, stock: 5000, weightGrams: 110, lengthMm: 120, widthMm: 25, heightMm: 15 }

  - slug: high-plains-tempranillo
    name: High Plains Tempranillo
    description: Sour cherry, leather and dust, after fourteen months in used oak.
    brand: Caliche Bend
    categories: [Wine, Red wine]
    collections: [Best sellers, Made in Texas]
    traits: { regulated: alcohol, alcohol_type: wine, abv: '13.9', origin: Texas, vintage: '2021' }
    taxCategory: wine
    variants:
      - { sku: WINE-TEMP-750, name: 750 ml, prices: { USD: '32.00', CAD: '44.00' }, tiers: [{ minQuantity: 6, price: '30.00' }, { minQuantity: 12, price: '28.75' }], stock: { main: 420, east: 180 }, weightGrams: 1350, lengthMm: 80, widthMm: 80, heightMm: 310, traits: { volume_ml: 750 } }
      - { sku: WINE-TEMP-1500, name: 1.5 l magnum, prices: { USD: '70.00', CAD: '96.00' }, stock: 36, weightGrams: 2700, lengthMm: 105, widthMm: 105, heightMm: 360, traits: { volume_ml: 1500 } }
      - { sku: WINE-TEMP-CASE, name: Case of 12, prices: { USD: '345.00', CAD: '470.00' }, stock: { main: 30, east: 12 }, weightGrams: 16500, lengthMm: 340, widthMm: 260, heightMm: 330, traits: { volume_ml: 9000 } }

  - slug: hill-country-mourvedre-rose
    name: Hill Country Mourvèdre Rosé
    description: Pale and dry, with watermelon rind and white pepper. Drink it young.
    brand: Caliche Bend
    categories: [Wine, Rosé]
    collections: [Made in Texas]
    traits: { regulated: alcohol, alcohol_type: wine, abv: '12.4', origin: Texas, vintage: '2024' }
    taxCategory: wine
    variants:
      - { sku: WINE-ROSE-750, name: 750 ml, prices: { USD: '22.00', CAD: '30.00' }, salePrices: { USD: '18.00', CAD: '25.00' }, stock: 360, weightGrams: 1350, lengthMm: 80, widthMm: 80, heightMm: 310, traits: { volume_ml: 750 } }
      - { sku: WINE-ROSE-CASE, name: Case of 12, prices: { USD: '238.00', CAD: '324.00' }, stock: 24, weightGrams: 16500, lengthMm: 340, widthMm: 260, heightMm: 330, traits: { volume_ml: 9000 } }

  - slug: willamette-pinot-noir
    name: Willamette Pinot Noir
    description: Raspberry and forest floor from a north-facing slope. Unfiltered.
    brand: Fogwren Cellars
    categories: [Wine, Red wine]
    collections: [Best sellers]
    traits: { regulated: alcohol, alcohol_type: wine, abv: '13.2', origin: Oregon, vintage: '2022' }
    taxCategory: wine
    variants:
      - { sku: WINE-PINOT-750, name: 750 ml, prices: { USD: '44.00', CAD: '60.00' }, stock: { main: 240, east: 120 }, weightGrams: 1350, lengthMm: 80, widthMm: 80, heightMm: 310, traits: { volume_ml: 750 } }

  - slug: mountain-cabernet-sauvignon
    name: Mountain Cabernet Sauvignon
    description: Blackcurrant, cedar and firm tannins that will reward ten years in a cellar.
    brand: Orrery Ridge
    categories: [Wine, Red wine]
    collections: [Rare and allocated]
    traits: { regulated: alcohol, alcohol_type: wine, abv: '14.6', origin: California, vintage: '2019' }
    taxCategory: wine
    variants:
      - { sku: WINE-CAB-750, name: 750 ml, prices: { USD: '125.00', CAD: '170.00' }, stock: 48, weightGrams: 1350, lengthMm: 80, widthMm: 80, heightMm: 310, traits: { volume_ml: 750 } }
      - { sku: WINE-CAB-1500, name: 1.5 l magnum, prices: { USD: '275.00', CAD: '374.00' }, stock: 6, weightGrams: 2700, lengthMm: 105, widthMm: 105, heightMm: 360, traits: { volume_ml: 1500 } }

  - slug: coastal-chardonnay
    name: Coastal Chardonnay
    description: Fermented in barrel and left on its lees, with lemon curd and a salty finish.
    brand: Orrery Ridge
    categories: [Wine, White wine]
    traits: { regulated: alcohol, alcohol_type: wine, abv: '13.5', origin: California, vintage: '2023' }
    taxCategory: wine
    variants:
      - { sku: WINE-CHARD-750, name: 750 ml, prices: { USD: '36.00', CAD: '49.00' }, stock: { main: 200, east: 90 }, weightGrams: 1350, lengthMm: 80, widthMm: 80, heightMm: 310, traits: { volume_ml: 750 } }

  - slug: finger-lakes-dry-riesling
    name: Finger Lakes Dry Riesling
    description: Lime, wet slate and bright acidity, from vines above the lake.
    brand: Shalehollow
    categories: [Wine, White wine]
    traits: { regulated: alcohol, alcohol_type: wine, abv: '11.8', origin: New York, vintage: '2023' }
    taxCategory: wine
    variants:
      - { sku: WINE-RIES-750, name: 750 ml, prices: { USD: '24.00', CAD: '33.00' }, stock: { main: 60, east: 300 }, weightGrams: 1350, lengthMm: 80, widthMm: 80, heightMm: 310, traits: { volume_ml: 750 } }

  - slug: blanc-de-blancs-brut
    name: Blanc de Blancs Brut
    description: Chardonnay, fermented again in the bottle and aged for three years.
    brand: Maison Verlaque
    categories: [Wine, Sparkling wine]
    collections: [Gifts]
    traits: { regulated: alcohol, alcohol_type: wine, abv: '12', origin: France }
    taxCategory: wine
    variants:
      - { sku: WINE-BRUT-750, name: 750 ml, prices: { USD: '48.00', CAD: '66.00' }, stock: { main: 180, east: 140 }, weightGrams: 1650, lengthMm: 90, widthMm: 90, heightMm: 320, traits: { volume_ml: 750 } }
      - { sku: WINE-BRUT-1500, name: 1.5 l magnum, prices: { USD: '108.00', CAD: '147.00' }, stock: 20, weightGrams: 3300, lengthMm: 115, widthMm: 115, heightMm: 380, traits: { volume_ml: 1500 } }

  - slug: ten-year-tawny-port
    name: Ten-Year Tawny Port
    description: Walnut, fig and burnt orange. It keeps for a month once opened.
    brand: Quinta do Corvelo
    categories: [Wine, Fortified wine]
    collections: [Gifts]
    traits: { regulated: alcohol, alcohol_type: wine, abv: '20', origin: Portugal }
    taxCategory: wine
    variants:
      - { sku: WINE-TAWNY-750, name: 750 ml, prices: { USD: '38.00', CAD: '52.00' }, stock: 90, weightGrams: 1350, lengthMm: 80, widthMm: 80, heightMm: 310, traits: { volume_ml: 750 } }

  - slug: small-batch-bourbon
    name: Small Batch Bourbon
    description: Six years in charred oak, with caramel, toasted pecan and clove.
    brand: Old Tallowmere
    categories: [Spirits, Whiskey]
    collections: [Best sellers]
    traits: { regulated: alcohol, alcohol_type: spirits, abv: '46', origin: Kentucky }
    taxCategory: spirits
    variants:
      - { sku: SPIR-BOURBON-375, name: 375 ml, prices: { USD: '27.00', CAD: '37.00' }, stock: 150, weightGrams: 800, lengthMm: 70, widthMm: 70, heightMm: 215, traits: { volume_ml: 375 } }
      - { sku: SPIR-BOURBON-750, name: 750 ml, prices: { USD: '49.00', CAD: '67.00' }, stock: { main: 480, east: 260 }, weightGrams: 1450, lengthMm: 90, widthMm: 90, heightMm: 270, traits: { volume_ml: 750 } }
      - { sku: SPIR-BOURBON-1750, name: 1.75 l, prices: { USD: '98.00', CAD: '134.00' }, stock: 60, weightGrams: 2900, lengthMm: 125, widthMm: 125, heightMm: 320, traits: { volume_ml: 1750 } }

  - slug: cask-strength-rye
    name: Cask Strength Rye
    description: One barrel, bottled uncut. Dill, dark honey and a long peppery finish.
    brand: Old Tallowmere
    categories: [Spirits, Whiskey]
    collections: [Rare and allocated]
    traits: { regulated: alcohol, alcohol_type: spirits, abv: '58.7', origin: Kentucky }
    taxCategory: spirits
    variants:
      - { sku: SPIR-RYE-750, name: 750 ml, prices: { USD: '89.00', CAD: '122.00' }, stock: 12, weightGrams: 1450, lengthMm: 90, widthMm: 90, heightMm: 270, traits: { volume_ml: 750 } }

  - slug: eighteen-year-single-malt
    name: Eighteen-Year Single Malt
    description: Gentle peat smoke over dried fruit, finished in sherry casks.
    brand: Glen Avrach
    categories: [Spirits, Whiskey]
    collections: [Rare and allocated, Gifts]
    traits: { regulated: alcohol, alcohol_type: spirits, abv: '46', origin: Scotland }
    taxCategory: spirits
    variants:
      - { sku: SPIR-MALT-700, name: 700 ml, prices: { USD: '185.00', CAD: '252.00' }, stock: { main: 18, east: 10 }, weightGrams: 1600, lengthMm: 95, widthMm: 95, heightMm: 300, traits: { volume_ml: 700 } }

  - slug: desert-botanical-gin
    name: Desert Botanical Gin
    description: Juniper, grapefruit peel and sage, distilled in a copper pot.
    brand: Thistlejack
    categories: [Spirits, Gin]
    collections: [Made in Texas]
    traits: { regulated: alcohol, alcohol_type: spirits, abv: '44', origin: Texas }
    taxCategory: spirits
    variants:
      - { sku: SPIR-GIN-375, name: 375 ml, prices: { USD: '21.00', CAD: '29.00' }, stock: 120, weightGrams: 800, lengthMm: 70, widthMm: 70, heightMm: 215, traits: { volume_ml: 375 } }
      - { sku: SPIR-GIN-750, name: 750 ml, prices: { USD: '37.00', CAD: '51.00' }, stock: 310, weightGrams: 1450, lengthMm: 90, widthMm: 90, heightMm: 270, traits: { volume_ml: 750 } }

  - slug: reposado-tequila
    name: Reposado Tequila
    description: Highland agave, roasted in brick ovens and rested for eight months.
    brand: Casa Zorzalillo
    categories: [Spirits, Agave spirits]
    collections: [Best sellers]
    traits: { regulated: alcohol, alcohol_type: spirits, abv: '40', origin: Mexico }
    taxCategory: spirits
    variants:
      - { sku: SPIR-REPO-750, name: 750 ml, prices: { USD: '54.00', CAD: '74.00' }, stock: { main: 260, east: 80 }, weightGrams: 1450, lengthMm: 90, widthMm: 90, heightMm: 270, traits: { volume_ml: 750 } }

  - slug: overproof-pot-still-rum
    name: Overproof Pot Still Rum
    description: Ripe banana and molasses. Strong enough to travel as a flammable liquid.
    brand: Brinecutter
    categories: [Spirits, Rum]
    traits: { regulated: alcohol, alcohol_type: spirits, abv: '75.5', origin: Jamaica, hazmat: flammable liquid }
    taxCategory: spirits
    variants:
      - { sku: SPIR-RUM-750, name: 750 ml, prices: { USD: '42.00', CAD: '58.00' }, stock: 70, weightGrams: 1450, lengthMm: 90, widthMm: 90, heightMm: 270, traits: { volume_ml: 750 } }

  - slug: orchard-apple-brandy
    name: Orchard Apple Brandy
    description: Pressed from cider apples and aged for four years in small barrels.
    brand: Shalehollow
    categories: [Spirits, Brandy]
    traits: { regulated: alcohol, alcohol_type: spirits, abv: '43', origin: New York }
    taxCategory: spirits
    variants:
      - { sku: SPIR-APPLE-750, name: 750 ml, prices: { USD: '58.00', CAD: '79.00' }, stock: { main: 0, east: 64 }, weightGrams: 1450, lengthMm: 90, widthMm: 90, heightMm: 270, traits: { volume_ml: 750 } }

  - slug: maduro-robusto
    name: Maduro Robusto
    description: A full-bodied 5 by 50 cigar, with cocoa and black coffee.
    brand: Vega Serrena
    categories: [Cigars]
    collections: [Best sellers]
    traits: { regulated: tobacco, tobacco_type: cigar, wrapper: maduro, origin: Nicaragua }
    taxCategory: tobacco
    variants:
      - { sku: CIG-ROBUSTO-1, name: Single, prices: { USD: '12.50', CAD: '17.00' }, stock: 800, weightGrams: 25, lengthMm: 140, widthMm: 25, heightMm: 25, traits: { sticks: 1 } }
      - { sku: CIG-ROBUSTO-5, name: Pack of 5, prices: { USD: '58.00', CAD: '79.00' }, stock: 160, weightGrams: 110, lengthMm: 150, widthMm: 110, heightMm: 25, traits: { sticks: 5 } }
      - { sku: CIG-ROBUSTO-20, name: Box of 20, prices: { USD: '215.00', CAD: '293.00' }, stock: { main: 40, east: 25 }, weightGrams: 780, lengthMm: 230, widthMm: 160, heightMm: 65, traits: { sticks: 20 } }

  - slug: connecticut-toro
    name: Connecticut Toro
    description: A mild 6 by 52 cigar, with cream, hay and cedar.
    brand: Vega Serrena
    categories: [Cigars]
    traits: { regulated: tobacco, tobacco_type: cigar, wrapper: Connecticut shade, origin: Dominican Republic }
    taxCategory: tobacco
    variants:
      - { sku: CIG-TORO-5, name: Pack of 5, prices: { USD: '49.00', CAD: '67.00' }, stock: 140, weightGrams: 125, lengthMm: 175, widthMm: 110, heightMm: 25, traits: { sticks: 5 } }
      - { sku: CIG-TORO-20, name: Box of 20, prices: { USD: '180.00', CAD: '245.00' }, stock: 32, weightGrams: 860, lengthMm: 235, widthMm: 185, heightMm: 65, traits: { sticks: 20 } }

  - slug: reserva-churchill
    name: Reserva Churchill
    description: A 7 by 48 cigar of leaf aged for five years, in a numbered box.
    brand: Don Almarejo
    categories: [Cigars]
    collections: [Rare and allocated, Gifts]
    traits: { regulated: tobacco, tobacco_type: cigar, wrapper: habano, origin: Honduras }
    taxCategory: tobacco
    variants:
      - { sku: CIG-CHURCHILL-10, name: Box of 10, prices: { USD: '240.00', CAD: '327.00' }, stock: 15, weightGrams: 620, lengthMm: 220, widthMm: 205, heightMm: 45, traits: { sticks: 10 } }

  - slug: vanilla-cigarillos
    name: Vanilla Cigarillos
    description: Ten short, sweet smokes in a pocket tin.
    brand: Don Almarejo
    categories: [Cigars]
    traits: { regulated: tobacco, tobacco_type: cigarillo, flavor: vanilla, origin: Honduras }
    taxCategory: tobacco
    variants:
      - { sku: CIG-VANILLA-10, name: Tin of 10, prices: { USD: '16.00', CAD: '22.00' }, stock: 300, weightGrams: 70, lengthMm: 105, widthMm: 90, heightMm: 15, traits: { sticks: 10 } }

  - slug: desktop-humidor
    name: Desktop Humidor
    description: Lined with Spanish cedar, and fitted with a hygrometer and a lift-out tray.
    brand: Tarnwick
    categories: [Cigar accessories]
    collections: [Gifts]
    traits: { material: walnut }
    taxCategory: standard
    variants:
      - { sku: HUMIDOR-50, name: 50 cigars, prices: { USD: '129.00', CAD: '176.00' }, stock: 45, weightGrams: 2400, lengthMm: 270, widthMm: 225, heightMm: 120 }
      - { sku: HUMIDOR-100, name: 100 cigars, prices: { USD: '189.00', CAD: '258.00' }, stock: 22, weightGrams: 3900, lengthMm: 350, widthMm: 240, heightMm: 165 }

  - slug: guillotine-cigar-cutter
    name: Guillotine Cigar Cutter
    description: Two hardened blades that take cigars up to ring gauge 60.
    brand: Tarnwick
    categories: [Cigar accessories]
    traits: { material: stainless steel }
    taxCategory: standard
    variants:
      - { sku: CUTTER-60, name: Brushed steel, prices: { USD: '29.00', CAD: '40.00' }, stock: 400, weightGrams: 65, lengthMm: 95, widthMm: 45, heightMm: 10 }

  - slug: crystal-decanter
    name: Crystal Decanter
    description: A wide base to air young reds, and a lip that does not drip.
    brand: Lumeglas
    categories: [Barware, Glassware]
    collections: [Gifts]
    traits: { material: lead-free crystal, handling: fragile }
    taxCategory: standard
    variants:
      - { sku: DECANTER-1500, name: 1.5 l, prices: { USD: '79.00', CAD: '108.00' }, salePrices: { USD: '64.00', CAD: '88.00' }, stock: { main: 55, east: 30 }, weightGrams: 1300, lengthMm: 230, widthMm: 230, heightMm: 280 }

  - slug: whiskey-tasting-glasses
    name: Whiskey Tasting Glasses
    description: Tulip-shaped glasses that gather the aroma. Safe in a dishwasher.
    brand: Lumeglas
    categories: [Barware, Glassware]
    collections: [Best sellers, Gifts]
    traits: { material: lead-free crystal, handling: fragile }
    taxCategory: standard
    variants:
      - { sku: GLASS-TULIP-2, name: Set of 2, prices: { USD: '24.00', CAD: '33.00' }, stock: 320, weightGrams: 420, lengthMm: 150, widthMm: 75, heightMm: 125 }
      - { sku: GLASS-TULIP-6, name: Set of 6, prices: { USD: '62.00', CAD: '85.00' }, stock: 110, weightGrams: 1200, lengthMm: 225, widthMm: 150, heightMm: 125 }

  - slug: pale-ale-starter-kit
    name: Pale Ale Starter Kit
    description: A fermenter, a siphon, a capper and the ingredients for five gallons.
    brand: Wortwhistle
    categories: [Homebrew, Kits]
    collections: [Best sellers, Gifts]
    traits: { batch_size: 5 gallons }
    taxCategory: standard
    variants:
      - { sku: BREW-KIT-PALE, name: 5 gallons, prices: { USD: '119.00', CAD: '162.00' }, stock: { main: 75, east: 40 }, weightGrams: 8200, lengthMm: 460, widthMm: 400, heightMm: 480 }

  - slug: two-row-pale-malt
    name: Two-Row Pale Malt
    description: A clean base malt for any style, sold uncrushed.
    brand: Wortwhistle
    categories: [Homebrew, Ingredients]
    traits: { color: 2 Lovibond, allergen: barley }
    taxCategory: standard
    variants:
      - { sku: MALT-PALE-10, name: 10 lb bag, prices: { USD: '19.00', CAD: '26.00' }, stock: 240, weightGrams: 4600, lengthMm: 350, widthMm: 230, heightMm: 110 }
      - { sku: MALT-PALE-55, name: 55 lb sack, prices: { USD: '72.00', CAD: '98.00' }, stock: { main: 90, east: 60 }, weightGrams: 25100, lengthMm: 760, widthMm: 450, heightMm: 170 }

  - slug: cascade-hop-pellets
    name: Cascade Hop Pellets
    description: Grapefruit and pine, packed under nitrogen.
    brand: Wortwhistle
    categories: [Homebrew, Ingredients]
    traits: { alpha_acid: 6.2%, origin: Washington }
    taxCategory: standard
    variants:
      - { sku: HOPS-CASCADE-2, name: 2 oz, prices: { USD: '5.50', CAD: '8.00' }, stock: 900, weightGrams: 65, lengthMm: 140, widthMm: 100, heightMm: 20 }
      - { sku: HOPS-CASCADE-16, name: 1 lb, prices: { USD: '26.00', CAD: '36.00' }, stock: 150, weightGrams: 480, lengthMm: 260, widthMm: 180, heightMm: 55 }

  - slug: stainless-brew-kettle
    name: Stainless Brew Kettle
    description: A three-ply base, etched volume marks and a ball valve.
    brand: Ferrule & Vane
    categories: [Homebrew, Equipment]
    traits: { material: stainless steel }
    taxCategory: standard
    variants:
      - { sku: KETTLE-10, name: 10 gallons, prices: { USD: '229.00', CAD: '312.00' }, stock: 38, weightGrams: 8600, lengthMm: 480, widthMm: 430, heightMm: 500 }
      - { sku: KETTLE-20, name: 20 gallons, prices: { USD: '369.00', CAD: '502.00' }, stock: 14, weightGrams: 14200, lengthMm: 600, widthMm: 540, heightMm: 620 }

  - slug: conical-fermenter
    name: Conical Fermenter
    description: A pressure-rated tank with a cooling coil, a dump valve and a sampling port.
    brand: Ferrule & Vane
    categories: [Homebrew, Equipment]
    collections: [Trade supplies]
    traits: { material: stainless steel }
    taxCategory: standard
    variants:
      - { sku: CONICAL-14, name: 14 gallons, prices: { USD: '849.00', CAD: '1155.00' }, stock: 12, weightGrams: 24000, lengthMm: 560, widthMm: 560, heightMm: 1100 }
      - { sku: CONICAL-42, name: 42 gallons, prices: { USD: '2150.00', CAD: '2924.00' }, stock: { main: 4, east: 2 }, weightGrams: 82000, lengthMm: 800, widthMm: 800, heightMm: 1600 }

  - slug: copper-alembic-still
    name: Copper Alembic Still
    description: A hammered pot and condenser for water and essential oils. Distilling alcohol needs a permit.
    brand: Ferrule & Vane
    categories: [Homebrew, Equipment]
    traits: { regulated: distilling equipment, material: copper }
    taxCategory: standard
    variants:
      - { sku: STILL-10, name: 10 l, prices: { USD: '395.00', CAD: '538.00' }, stock: 9, weightGrams: 6400, lengthMm: 700, widthMm: 380, heightMm: 560 }

  - slug: ball-lock-keg
    name: Ball Lock Keg
    description: A new, empty keg with rubber handles and a pressure relief valve.
    brand: Kaltzapf
    categories: [Kegs and draft]
    collections: [Best sellers]
    traits: { material: stainless steel }
    taxCategory: standard
    variants:
      - { sku: KEG-BALL-2, name: 2.5 gallons, prices: { USD: '99.00', CAD: '135.00' }, stock: 85, weightGrams: 3200, lengthMm: 230, widthMm: 230, heightMm: 380 }
      - { sku: KEG-BALL-5, name: 5 gallons, prices: { USD: '119.00', CAD: '162.00' }, tiers: [{ minQuantity: 4, price: '109.00' }, { minQuantity: 10, price: '99.00' }], stock: { main: 130, east: 70 }, weightGrams: 4400, lengthMm: 230, widthMm: 230, heightMm: 640 }

  - slug: half-barrel-sankey-keg
    name: Half-Barrel Sankey Keg
    description: An empty 15.5 gallon keg with a D-system spear, for breweries and bars.
    brand: Kaltzapf
    categories: [Kegs and draft]
    collections: [Trade supplies]
    traits: { material: stainless steel }
    taxCategory: standard
    variants:
      - { sku: KEG-HALF-1, name: Single keg, prices: { USD: '169.00', CAD: '230.00' }, stock: { main: 96, east: 48 }, weightGrams: 13500, lengthMm: 410, widthMm: 410, heightMm: 600 }
      - { sku: KEG-HALF-12, name: Pallet of 12, prices: { USD: '1820.00', CAD: '2476.00' }, stock: 6, weightGrams: 184000, lengthMm: 1220, widthMm: 1020, heightMm: 1350 }

  - slug: two-tap-kegerator
    name: Two-Tap Kegerator
    description: Holds two ball lock kegs. It comes with a tower, lines and a regulator, but no gas.
    brand: Kaltzapf
    categories: [Kegs and draft]
    traits: { voltage: 120 V, handling: keep upright }
    taxCategory: standard
    variants:
      - { sku: KEGERATOR-2, name: Two taps, prices: { USD: '899.00', CAD: '1223.00' }, stock: { main: 10, east: 6 }, weightGrams: 46000, lengthMm: 660, widthMm: 640, heightMm: 950 }

  - slug: hill-country-pilsner
    name: Hill Country Pilsner
    description: A crisp, floral lager in a one-way keg. Keep it cold.
    brand: Limestone Lark
    categories: [Beer, Kegs and draft]
    collections: [Made in Texas, Trade supplies]
    traits: { regulated: alcohol, alcohol_type: beer, abv: '4.9', origin: Texas }
    taxCategory: beer
    variants:
      - { sku: BEER-PILS-20, name: 20 l keg, prices: { USD: '105.00', CAD: '143.00' }, stock: 40, weightGrams: 21500, lengthMm: 245, widthMm: 245, heightMm: 570, traits: { volume_ml: 20000 } }
      - { sku: BEER-PILS-30, name: 30 l keg, prices: { USD: '149.00', CAD: '203.00' }, stock: 25, weightGrams: 31800, lengthMm: 305, widthMm: 305, heightMm: 570, traits: { volume_ml: 30000 } }

  - slug: tabletop-aging-barrel
    name: Tabletop Aging Barrel
    description: Charred white oak with a stand and a spigot, for aging cocktails at home.
    brand: Harrowgale Cooperage
    categories: [Barrels]
    collections: [Gifts]
    traits: { material: American oak, toast: medium char }
    taxCategory: standard
    variants:
      - { sku: BARREL-MINI-2, name: 2 l, prices: { USD: '69.00', CAD: '94.00' }, stock: 80, weightGrams: 1900, lengthMm: 210, widthMm: 150, heightMm: 190 }
      - { sku: BARREL-MINI-5, name: 5 l, prices: { USD: '99.00', CAD: '135.00' }, stock: 50, weightGrams: 3400, lengthMm: 260, widthMm: 190, heightMm: 240 }

  - slug: french-oak-wine-barrel
    name: French Oak Wine Barrel
    description: A 225 l barrel of staves seasoned outdoors for three years. Made to order.
    brand: Harrowgale Cooperage
    categories: [Barrels]
    collections: [Trade supplies]
    traits: { material: French oak, lead_time: 6 weeks }
    taxCategory: standard
    variants:
      - { sku: BARREL-225-M, name: Medium toast, prices: { USD: '1190.00', CAD: '1619.00' }, weightGrams: 48000, lengthMm: 700, widthMm: 700, heightMm: 950 }
      - { sku: BARREL-225-H, name: Heavy toast, prices: { USD: '1190.00', CAD: '1619.00' }, weightGrams: 48000, lengthMm: 700, widthMm: 700, heightMm: 950 }

  - slug: used-bourbon-barrel
    name: Used Bourbon Barrel
    description: A 53 gallon barrel, emptied within the month and still tight enough for a stout.
    brand: Old Tallowmere
    categories: [Barrels]
    collections: [Trade supplies]
    traits: { material: American oak, condition: used }
    taxCategory: standard
    variants:
      - { sku: BARREL-USED-53, name: 53 gallons, prices: { USD: '219.00', CAD: '298.00' }, stock: { main: 16, east: 44 }, weightGrams: 52000, lengthMm: 660, widthMm: 660, heightMm: 900 }

  - slug: dual-zone-wine-cabinet
    name: Dual-Zone Wine Cabinet
    description: Separate temperatures for red and white, behind a door that blocks ultraviolet light.
    brand: Stillvault
    categories: [Cellar equipment]
    traits: { voltage: 120 V, handling: keep upright }
    taxCategory: standard
    variants:
      - { sku: CABINET-46, name: 46 bottles, prices: { USD: '1099.00', CAD: '1495.00' }, stock: { main: 14, east: 8 }, weightGrams: 49000, lengthMm: 650, widthMm: 650, heightMm: 900 }
      - { sku: CABINET-166, name: 166 bottles, prices: { USD: '2649.00', CAD: '3603.00' }, stock: { main: 5, east: 3 }, weightGrams: 104000, lengthMm: 740, widthMm: 660, heightMm: 1850 }

  - slug: modular-wine-rack
    name: Modular Wine Rack
    description: Unfinished redwood racks that bolt together. Shipped flat.
    brand: Stillvault
    categories: [Cellar equipment]
    traits: { material: redwood }
    taxCategory: standard
    variants:
      - { sku: RACK-36, name: 36 bottles, prices: { USD: '149.00', CAD: '203.00' }, stock: 60, weightGrams: 9500, lengthMm: 950, widthMm: 320, heightMm: 140 }
      - { sku: RACK-120, name: 120 bottles, prices: { USD: '429.00', CAD: '584.00' }, stock: 18, weightGrams: 33000, lengthMm: 1900, widthMm: 340, heightMm: 220 }

  - slug: whiskey-tasting-class
    name: Whiskey Tasting Class
    description: Two hours and six whiskeys in our Austin tasting room. For ages 21 and over.
    brand: Stave & Still
    categories: [Classes]
    collections: [Gifts, Made in Texas]
    traits: { regulated: alcohol, duration: 2 hours }
    taxCategory: services
    variants:
      - { sku: CLASS-WHISKEY-1, name: One seat, prices: { USD: '65.00', CAD: '89.00' }, requiresShipping: false }
      - { sku: CLASS-WHISKEY-2, name: Two seats, prices: { USD: '120.00', CAD: '164.00' }, requiresShipping: false }

# Illustrations, not tax advice: they leave out most local rates and every exemption.
# A rate with no taxCategory applies to all, and the rates of one address add up.
taxRates:
  - { name: TX state sales tax, country: US, state: TX, percent: '6.25' }
  - { name: Austin sales tax, country: US, state: TX, city: Austin, percent: '2' }
  - { name: CA state sales tax, country: US, state: CA, percent: '7.25' }
  - { name: FL state sales tax, country: US, state: FL, percent: '6' }
  - { name: NY state sales tax, country: US, state: NY, percent: '4' }
  - { name: New York City sales tax, country: US, state: NY, city: New York, percent: '4.875' }
  - { name: VA state sales tax, country: US, state: VA, percent: '5.3' }
  - { name: GST, country: CA, percent: '5' }
  - { name: BC PST, country: CA, state: BC, taxCategory: standard, percent: '7' }
  - { name: BC PST on beer, country: CA, state: BC, taxCategory: beer, percent: '10' }
  - { name: BC PST on wine, country: CA, state: BC, taxCategory: wine, percent: '10' }
  - { name: BC PST on spirits, country: CA, state: BC, taxCategory: spirits, percent: '10' }
  - { name: BC PST on tobacco, country: CA, state: BC, taxCategory: tobacco, percent: '7' }

shippingMethods:
  - code: ground
    name: Ground
    taxCategory: standard
    calculator: free_above
    config: { amount: '9.00', threshold: '150.00' }
    eligibility: { countries: [US, CA], excludeStates: [US-HI], maxWeightGrams: 40000 }
  - code: express
    name: Express
    taxCategory: standard
    calculator: flat_rate
    config: { amount: '29.00' }
    eligibility: { countries: [US, CA], maxWeightGrams: 20000 }
  - code: freight
    name: Freight
    taxCategory: standard
    calculator: by_weight
    config: { base: '95.00', per_kg: '0.85' }
    eligibility: { countries: [US, CA], excludeStates: [US-AK, US-HI], minWeightGrams: 30000 }

paymentMethods:
  - { code: test, name: Test card, gateway: test, config: { capture_mode: authorize } }
  - { code: terms, name: Net terms, gateway: net_terms }
  - code: transfer
    name: Bank transfer
    gateway: offline
    config: { instructions: Quote your order number with the transfer. }

customerGroups:
  - { code: wholesale, name: Wholesale }

accounts:
  - code: copper-tap
    name: The Copper Tap
    group: wholesale
    terms: { netDays: 30, creditLimit: '10000.00' }
    locations:
      - code: taproom
        name: Taproom
        address:
          {
            name: Receiving,
            line1: 500 Cellar Lane,
            city: Austin,
            state: TX,
            postalCode: '78701',
            country: US,
          }
      - code: patio
        name: Dallas patio
        address:
          {
            name: Bar manager,
            line1: 9 Elm Street,
            city: Dallas,
            state: TX,
            postalCode: '75201',
            country: US,
          }
    users:
      - { email: purchasing@copper-tap.example, password: pawl-demo-buyer, role: owner, location: taproom }
      - email: bar@copper-tap.example
        password: pawl-demo-buyer
        role: employee
        location: taproom
        spendingLimit: '1500.00'

priceLists:
  - code: wholesale
    name: Wholesale
    group: wholesale
    percentOff: '15'
    prices:
      - { sku: BEER-PILS-30, price: '119.00' }
      - { sku: KEG-HALF-1, price: '139.00' }

promotions:
  - { code: welcome, name: 10% off one order, coupon: WELCOME10, percentOff: '10', perCustomerLimit: 1 }
  - code: glassware
    name: Glassware, three for two
    coupon: GLASS3FOR2
    buyXGetY: { buy: 2, get: 1 }
    categories: [Glassware]

fees:
  - code: pallet
    name: Pallet and liftgate
    amount: { USD: '45.00', CAD: '60.00' }
    taxCategory: standard
    # Each of these is too heavy for Ground.
    skus:
      [
        CONICAL-42,
        KEG-HALF-12,
        KEGERATOR-2,
        BARREL-225-M,
        BARREL-225-H,
        BARREL-USED-53,
        CABINET-46,
        CABINET-166,
      ]

# Illustrations, not legal advice.
complianceRules:
  - code: no-alcohol-to-utah
    name: No alcohol to Utah
    priority: 10
    conditions:
      - { type: product_trait, key: alcohol_type, operator: in, value: [wine, spirits, beer] }
      - { type: location_state, states: [US-UT] }
    enforce: [prevent_checkout]
    messages:
      product_page: We cannot ship alcohol to Utah.
      cart_inline: We cannot ship this to Utah.
      checkout: We cannot ship alcohol to Utah.
  - code: no-flavored-tobacco
    name: No flavored tobacco in California and Massachusetts
    priority: 10
    conditions:
      - { type: product_trait, key: regulated, value: tobacco }
      - { type: product_trait, key: flavor, operator: in, value: [vanilla, menthol] }
      - { type: location_state, states: [US-CA, US-MA] }
    enforce: [hide_from_storefront]
    messages: { product_page: Flavored tobacco is not sold in your state. }
  - code: trade-tobacco-licence
    name: Trade buyers need a tobacco licence
    priority: 20
    conditions:
      - { type: product_trait, key: regulated, value: tobacco }
      - { type: customer_group, customer_group_id: wholesale }
      - { type: has_tobacco_license, negate: true }
    enforce: [prevent_checkout]
    messages:
      product_page: Send us your tobacco licence before you order.
      checkout: We need a valid tobacco licence for this address.
  - code: beer-prices-after-sign-in
    name: Keg beer prices after sign-in
    priority: 30
    conditions:
      - { type: product_category, category_id: Beer }
      - { type: not_logged_in }
    enforce: [hide_prices, hide_add_to_cart_button, prevent_add_to_cart]
    messages: { product_page: Sign in to see keg prices. }
  - code: adult-signature
    name: Alcohol needs an adult's signature
    conditions:
      - { type: product_trait, key: regulated, value: alcohol }
    enforce: [warn_only]
    messages:
      cart_header: You must be 21 or older to buy alcohol.
      above_shipping: An adult must sign for this parcel.
  - code: rare-one-at-a-time
    name: Rare goods have no quantity field
    conditions:
      - { type: product_collection, collection_id: Rare and allocated }
    enforce: [hide_quantity]
  - code: still-permit
    name: Warn about distilling permits
    conditions:
      - { type: product_trait, key: regulated, value: distilling equipment }
    enforce: [warn_only]
    messages:
      product_page: Distilling alcohol needs a permit.
      cart_inline: Distilling alcohol needs a permit.

tags:
  - { slug: guides, name: Guides }
  - { slug: policies, name: Policies }

pages:
  - slug: home
    title: For the cellar, the bar and the brewhouse
    published: true
    metaDescription: Wine, spirits, cigars and cellar equipment, by the bottle or by the pallet.
    body: >-
      <p>Wine, spirits, cigars and the equipment to make and keep them, by the bottle or by the pallet.
      New here? Start with <a href="/q/GIFTS">our gift ideas</a> or <a href="/tags/guides">a guide</a>.</p>
  - slug: about
    title: About us
    published: true
    body: |
      Stave & Still sells drink, cigars and cellar equipment from warehouses in Austin and Richmond.

      It is Pawl's demo store. The merchant, the brands and the products are invented.
  - slug: shipping
    title: Shipping
    published: true
    tags: [Policies]
    metaDescription: Where we ship, and what travels by freight.
    body: >-
      <p>We ship within the United States and Canada. The checkout shows each price before you pay.</p>
      <h2>Freight</h2>
      <p>Barrels, cabinets and large fermenters travel on a pallet, with a fee for the liftgate.</p>
      <h2>Restrictions</h2>
      <ul><li>No alcohol to Utah.</li><li>No flavored tobacco to California or Massachusetts.</li></ul>
  - slug: returns
    title: Returns
    published: true
    tags: [Policies]
    metaDescription: How to send something back.
    body: <p>Ask for a return from your order's page, within <strong>30 days</strong> of shipping.</p>
  - slug: seasoning-a-barrel
    title: Seasoning a new barrel
    published: true
    tags: [Guides]
    metaDescription: Three steps to a barrel that holds its first fill.
    body: >-
      <p>Dry staves leak. Swell them before you trust a
      <a href="/products/tabletop-aging-barrel">tabletop barrel</a> with anything good.</p>
      <ol><li>Rinse it until the water runs clear.</li><li>Fill it with warm water, and top it up daily.</li>
      <li>Once it has been dry outside for a day, drain it and fill it at once.</li></ol>
  - slug: serving-temperatures
    title: Serving temperatures
    published: true
    tags: [Guides]
    metaDescription: Most whites are served too cold, and most reds too warm.
    body: >-
      <p>Most whites are served too cold, and most reds too warm.</p>
      <table><tr><th>Wine</th><th>Serve at</th></tr><tr><td>Sparkling</td><td>43 °F</td></tr>
      <tr><td>White and rosé</td><td>50 °F</td></tr><tr><td>Red</td><td>62 °F</td></tr></table>
  - { slug: harvest-sale, title: Harvest sale, body: Buyers do not see a draft. }

menus:
  - code: header
    items:
      - kind: category
        target: Wine
        items:
          - { kind: category, target: Red wine }
          - { kind: category, target: White wine }
          - { kind: category, target: Sparkling wine }
      - { kind: category, target: Spirits }
      - { kind: category, target: Cigars }
      - { kind: category, target: Homebrew }
      - { kind: collection, target: Gifts }
      - { kind: url, target: /tags/guides, label: Guides }
      - { kind: page, target: harvest-sale }
  - code: footer
    items:
      - kind: heading
        label: Shop
        items:
          - { kind: collection, target: Best sellers }
          - { kind: brand, target: Caliche Bend }
          - { kind: product, target: whiskey-tasting-class }
      - kind: heading
        label: Help
        items:
          - { kind: page, target: shipping }
          - { kind: page, target: returns }
          - { kind: page, target: about }

quickLinks:
  - code: GIFTS
    name: Gift ideas
    products: [crystal-decanter, blanc-de-blancs-brut, waiters-corkscrew, desktop-humidor]
  - code: TASTING
    name: A whiskey tasting at home
    lines:
      - { sku: SPIR-BOURBON-750, quantity: 1 }
      - { sku: GLASS-TULIP-2, quantity: 3 }
    coupon: GLASS3FOR2
