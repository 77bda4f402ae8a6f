import { CODE, ONLY_UNUSED, SLUG } from './phrases';
import type { Help } from './topic';

export const catalog: Help = {
  '/products': {
    en: {
      title: 'Products',
      overview: 'Every product of every channel. Prices are shown in the currency of the open channel.',
      fields: { slug: SLUG.en },
      tips: [
        'Export catalog gives a file that you can edit and import again. Export CSV gives the list as you see it.',
      ],
    },
    es: {
      title: 'Productos',
      overview:
        'Todos los productos de todos los canales. Los precios se muestran en la moneda del canal abierto.',
      fields: { slug: SLUG.es },
      tips: [
        '«Export catalog» da un archivo que puedes editar y volver a importar. «Export CSV» da la lista tal como la ves.',
      ],
    },
  },
  '/products/[slug]': {
    en: {
      title: 'Product',
      overview: 'A product is sold through its variants, each with its own SKU, prices and stock.',
      fields: {
        sku: ['SKU', 'Unique in the store. It cannot be changed later.'],
        listed: ['Shown in lists and search', 'When off, it is still sold to those who have its address.'],
        prices: [
          'Prices',
          'A channel sells only what has a price in its currency. A sale with no dates holds until you empty it.',
        ],
        tiers: ['Quantity tiers', 'From this quantity, every unit of the line costs this price.'],
        trackStock: ['Sell only what is in stock', 'When off, the count is kept but does not limit sales.'],
        traits: ['Traits', 'Facts that filters, compliance rules and excise go by.'],
        taxCategory: ['Tax category', 'Chooses which tax rates apply.'],
      },
      tips: [
        'If a buyer cannot see or buy it, check it for them under Compliance.',
        'Products and variants are taken off sale rather than deleted, since orders refer to them.',
      ],
    },
    es: {
      title: 'Producto',
      overview:
        'Un producto se vende mediante sus variantes, cada una con su SKU, sus precios y sus existencias.',
      fields: {
        sku: ['SKU', 'Único en la tienda. No se puede cambiar después.'],
        listed: [
          'Visible en listas y búsquedas',
          'Si se desactiva, se sigue vendiendo a quien tenga su dirección.',
        ],
        prices: [
          'Precios',
          'Un canal solo vende lo que tiene precio en su moneda. Una oferta sin fechas dura hasta que la borres.',
        ],
        tiers: ['Tramos por cantidad', 'Desde esta cantidad, cada unidad de la línea cuesta este precio.'],
        trackStock: [
          'Vender solo lo que hay',
          'Si se desactiva, el recuento se conserva pero no limita las ventas.',
        ],
        traits: [
          'Rasgos',
          'Datos que usan los filtros, las reglas de cumplimiento y los impuestos especiales.',
        ],
        taxCategory: ['Categoría fiscal', 'Decide qué tipos impositivos se aplican.'],
      },
      tips: [
        'Si un comprador no puede verlo o comprarlo, compruébalo en «Compliance».',
        'Los productos y las variantes se retiran de la venta en vez de eliminarse, porque los pedidos los citan.',
      ],
    },
  },
  '/inventory': {
    en: {
      title: 'Inventory',
      overview:
        'On hand is what the warehouse holds. Reserved is promised to orders that have not shipped, and the rest is available.',
      fields: { by: ['Units', 'They are added or removed, so a sale made meanwhile is not lost.'] },
      tips: ['To set many counts at once, import a file with the columns SKU and Stock.'],
    },
    es: {
      title: 'Inventario',
      overview:
        '«On hand» es lo que hay en el almacén. «Reserved» está prometido a pedidos sin enviar, y el resto está disponible.',
      fields: { by: ['Unidades', 'Se suman o se restan, así que no se pierde una venta hecha entretanto.'] },
      tips: ['Para fijar muchos recuentos a la vez, importa un archivo con las columnas SKU y Stock.'],
    },
  },
  '/import': {
    en: {
      title: 'Import',
      overview:
        'Adds and updates products from a CSV file, and deletes nothing. A bad row is refused with its reason, and the others are saved.',
      fields: {
        currency: ['Currency', 'Of the prices whose column names none.'],
        decimalMark: ['Decimal mark', 'How to read 1,234, where the other numbers do not show it.'],
        dateOrder: ['Date order', 'How to read 01/02/2030.'],
        encoding: ['Encoding', 'For a file that is not Unicode, such as windows-1251.'],
      },
      tips: [
        'The import goes on if you leave the page.',
        'Importing a file again sets stock back to the counts in it.',
      ],
    },
    es: {
      title: 'Importar',
      overview:
        'Añade y actualiza productos desde un archivo CSV, y no elimina nada. Una fila errónea se rechaza con su motivo, y las demás se guardan.',
      fields: {
        currency: ['Moneda', 'La de los precios cuya columna no indica ninguna.'],
        decimalMark: ['Separador decimal', 'Cómo leer 1,234 cuando los demás números no lo aclaran.'],
        dateOrder: ['Orden de la fecha', 'Cómo leer 01/02/2030.'],
        encoding: ['Codificación', 'Para un archivo que no es Unicode, por ejemplo windows-1251.'],
      },
      tips: [
        'La importación continúa si sales de la página.',
        'Volver a importar un archivo devuelve las existencias a sus recuentos.',
      ],
    },
  },
  '/categories': {
    en: {
      title: 'Categories',
      overview:
        'What kind of goods a product is. A product can be in several, and rules, promotions and commissions can name them.',
      fields: { slug: SLUG.en },
      tips: [ONLY_UNUSED.en],
    },
    es: {
      title: 'Categorías',
      overview:
        'Qué clase de artículo es un producto. Puede estar en varias, y las reglas, promociones y comisiones pueden citarlas.',
      fields: { slug: SLUG.es },
      tips: [ONLY_UNUSED.es],
    },
  },
  '/brands': {
    en: {
      title: 'Brands',
      overview: 'Who makes a product. Buyers can search and filter by brand.',
      fields: { slug: SLUG.en },
      tips: [ONLY_UNUSED.en],
    },
    es: {
      title: 'Marcas',
      overview: 'Quién fabrica un producto. Los compradores pueden buscar y filtrar por marca.',
      fields: { slug: SLUG.es },
      tips: [ONLY_UNUSED.es],
    },
  },
  '/collections': {
    en: {
      title: 'Collections',
      overview: 'Products that belong together, such as gifts. Add a product to one on its own page.',
      fields: { slug: SLUG.en },
      tips: [ONLY_UNUSED.en],
    },
    es: {
      title: 'Colecciones',
      overview: 'Productos que van juntos, como los regalos. Añade un producto a una desde su propia página.',
      fields: { slug: SLUG.es },
      tips: [ONLY_UNUSED.es],
    },
  },
  '/attributes': {
    en: {
      title: 'Attributes',
      overview:
        'The options that buyers choose a variant by, such as size or colour. Each variant holds its value as a trait.',
      fields: {
        trait: [
          'Start from a trait',
          'Takes over the values that variants already have, as after an import.',
        ],
        key: ['Key', 'The trait that holds the value. It cannot be changed later.'],
      },
      tips: ['Changing the values here changes no variant.'],
    },
    es: {
      title: 'Atributos',
      overview:
        'Las opciones con las que se elige una variante, como la talla o el color. Cada variante guarda su valor como un rasgo.',
      fields: {
        trait: [
          'Partir de un rasgo',
          'Adopta los valores que las variantes ya tienen, como tras una importación.',
        ],
        key: ['Clave', 'El rasgo que guarda el valor. No se puede cambiar después.'],
      },
      tips: ['Cambiar aquí los valores no cambia ninguna variante.'],
    },
  },
  '/traits': {
    en: {
      title: 'Traits',
      overview:
        'Facts about a product or a variant, such as its origin. Filters, compliance rules and excise go by them.',
      fields: { slug: ['Key', 'What products, rules and files call it. It cannot be changed later.'] },
      tips: [ONLY_UNUSED.en],
    },
    es: {
      title: 'Rasgos',
      overview:
        'Datos de un producto o una variante, como su origen. Los usan los filtros, las reglas de cumplimiento y los impuestos especiales.',
      fields: {
        slug: [
          'Clave',
          'Cómo lo llaman los productos, las reglas y los archivos. No se puede cambiar después.',
        ],
      },
      tips: [ONLY_UNUSED.es],
    },
  },
  '/price-lists': {
    en: {
      title: 'Price lists',
      overview:
        "A group pays its list's price where that is the lowest. An account's own price stands even where another is lower.",
      fields: {
        code: CODE.en,
        currency: ['Currency', 'It cannot be changed later.'],
        percentOff: [
          'Off all other goods',
          'Taken off the base price of each SKU that has no price in the list.',
        ],
      },
    },
    es: {
      title: 'Listas de precios',
      overview:
        'Un grupo paga el precio de su lista si es el más bajo. El precio propio de una cuenta rige aunque haya otro menor.',
      fields: {
        code: CODE.es,
        currency: ['Moneda', 'No se puede cambiar después.'],
        percentOff: [
          'Descuento en lo demás',
          'Se resta del precio base de cada SKU que no tiene precio en la lista.',
        ],
      },
    },
  },
  '/promotions': {
    en: {
      title: 'Promotions',
      overview: 'Discounts and free shipping. They stack, each on what the earlier ones left.',
      fields: {
        code: CODE.en,
        coupon: ['Coupon', 'What the buyer types. Without one, the promotion applies by itself.'],
        minQuantity: ['Least quantity', 'Units of the goods named here.'],
        minSubtotal: ['Least subtotal', "All of the order's goods, before discounts."],
        priority: ['Priority', 'Lower numbers apply first.'],
        exclusive: [
          'Combines with no other',
          'Such a coupon drops the automatic promotions, and is refused beside another coupon.',
        ],
      },
      tips: ['Disable a promotion to end it. Orders keep the terms that they were placed on.'],
    },
    es: {
      title: 'Promociones',
      overview: 'Descuentos y envío gratis. Se acumulan, cada una sobre lo que dejaron las anteriores.',
      fields: {
        code: CODE.es,
        coupon: ['Cupón', 'Lo que escribe el comprador. Sin él, la promoción se aplica sola.'],
        minQuantity: ['Cantidad mínima', 'Unidades de los artículos indicados aquí.'],
        minSubtotal: ['Subtotal mínimo', 'Todos los artículos del pedido, antes de descuentos.'],
        priority: ['Prioridad', 'Los números más bajos se aplican primero.'],
        exclusive: [
          'No se combina con otras',
          'Un cupón así anula las promociones automáticas y se rechaza junto a otro cupón.',
        ],
      },
      tips: [
        'Desactiva una promoción para terminarla. Los pedidos conservan las condiciones con las que se hicieron.',
      ],
    },
  },
  '/settings/compliance': {
    en: {
      title: 'Compliance',
      overview:
        'A rule matches where all of its conditions hold. It then restricts the product for that buyer, and shows its messages.',
      fields: {
        code: CODE.en,
        priority: [
          'Priority',
          'Among matching rules, the lowest number gives the message. It never lifts a limit.',
        ],
        location: ['Place', 'A country or a state, such as US or US-UT.'],
      },
      tips: [
        'For "either this or that", make two rules.',
        'The preview counts by the conditions about products, whoever the buyer is.',
        'The cache follows every change by itself, and is rebuilt each day.',
      ],
    },
    es: {
      title: 'Cumplimiento',
      overview:
        'Una regla coincide cuando se cumplen todas sus condiciones. Entonces restringe el producto para ese comprador y muestra sus mensajes.',
      fields: {
        code: CODE.es,
        priority: [
          'Prioridad',
          'Entre las reglas que coinciden, el número más bajo da el mensaje. Nunca levanta un límite.',
        ],
        location: ['Lugar', 'Un país o un estado, como US o US-UT.'],
      },
      tips: [
        'Para «esto o aquello», crea dos reglas.',
        'La vista previa cuenta según las condiciones del producto, sea quien sea el comprador.',
        'La caché sigue cada cambio por sí sola y se reconstruye cada día.',
      ],
    },
  },
  '/settings/search': {
    en: {
      title: 'Search',
      overview:
        'Search runs on PostgreSQL, or on an engine such as Typesense. While that engine is behind or down, PostgreSQL answers.',
    },
    es: {
      title: 'Búsqueda',
      overview:
        'La búsqueda usa PostgreSQL, o un motor como Typesense. Mientras ese motor va atrasado o está caído, responde PostgreSQL.',
    },
  },
};
