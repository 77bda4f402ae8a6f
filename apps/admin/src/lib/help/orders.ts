import type { Help } from './topic';

export const orders: Help = {
  '/': {
    en: {
      title: 'Dashboard',
      overview:
        'Sales over a period, what Pawl could not settle by itself, and the work that waits for staff. You see the parts that your roles allow.',
      tips: [
        'Sales are the totals of the orders placed, with tax and shipping, paid or not. Cancelled orders and replacements are left out.',
        'Currencies are never added together: each has its own tab.',
        'The arrow keys move through a chart, and the table below it has every figure.',
      ],
    },
    es: {
      title: 'Panel',
      overview:
        'Las ventas de un período, lo que Pawl no pudo resolver solo y el trabajo que espera al personal. Ves las partes que permiten tus roles.',
      tips: [
        'Las ventas son los totales de los pedidos realizados, con impuestos y envío, pagados o no. No cuentan los cancelados ni los reemplazos.',
        'Las monedas nunca se suman: cada una tiene su pestaña.',
        'Las flechas del teclado recorren un gráfico, y la tabla de abajo tiene todas las cifras.',
      ],
    },
  },
  '/orders': {
    en: {
      title: 'Orders',
      overview:
        'The orders of every channel. The state says how far the goods have come, and the payment how far the money has.',
      tips: [
        'Search takes a whole order number, or part of an email address or a PO number.',
        'Columns adds the PO number, the channel, the carrier and more.',
      ],
    },
    es: {
      title: 'Pedidos',
      overview:
        'Los pedidos de todos los canales. El estado indica cómo va la mercancía, y el pago, cómo va el dinero.',
      tips: [
        'La búsqueda acepta un número de pedido completo, o parte de un correo o de una orden de compra.',
        'Columns añade la orden de compra, el canal, el transportista y más.',
      ],
    },
  },
  '/orders/new': {
    en: {
      title: 'Create order',
      overview:
        'Places an order for a buyer, with the prices, rules and limits of their own checkout. The summary follows as you type.',
      fields: {
        kind: [
          'Order for',
          "An email address that belongs to a customer makes it that customer's order, even under Guest.",
        ],
        dateOfBirth: ['Date of birth', 'Only for goods that need an age check. The order does not keep it.'],
        captureMode: [
          'Capture mode',
          'An order that is only authorized can still be edited. You capture it later.',
        ],
      },
      tips: [
        'If the total changes before you send the order, nothing is charged and the new total is shown.',
      ],
    },
    es: {
      title: 'Crear pedido',
      overview:
        'Hace un pedido para un comprador, con los precios, reglas y límites de su propia compra. El resumen se actualiza mientras escribes.',
      fields: {
        kind: [
          'Pedido para',
          'Si el correo es de un cliente, el pedido será de ese cliente, incluso con Guest.',
        ],
        dateOfBirth: [
          'Fecha de nacimiento',
          'Solo para productos que exigen verificar la edad. El pedido no la guarda.',
        ],
        captureMode: ['Modo de cobro', 'Un pedido solo autorizado aún se puede editar. Lo cobras después.'],
      },
      tips: ['Si el total cambia antes de enviar el pedido, no se cobra nada y se muestra el nuevo total.'],
    },
  },
  '/orders/[id]': {
    en: {
      title: 'Order',
      overview:
        "One order with its goods, money and history. It offers only the actions that the order's state and your roles allow.",
      fields: {
        restock: [
          'Stock',
          'Unshipped units are refunded first. Put shipped units back on sale only once they have come back.',
        ],
        toStoreCredit: ['Store credit', 'The buyer gets credit for later orders in place of money.'],
        chargebackCode: ['Chargeback code', "The card network's reason code, such as 10.4."],
      },
      tips: [
        'An order can be edited until it is captured or anything ships.',
        'Shipping does not capture the payment.',
        'Cancelling, returns, claims and fraud marks are in the … menu.',
      ],
    },
    es: {
      title: 'Pedido',
      overview:
        'Un pedido con su mercancía, su dinero y su historial. Solo ofrece las acciones que permiten su estado y tus roles.',
      fields: {
        restock: [
          'Existencias',
          'Primero se reembolsan las unidades no enviadas. Vuelve a poner en venta las enviadas solo cuando hayan regresado.',
        ],
        toStoreCredit: [
          'Crédito de tienda',
          'El comprador recibe crédito para otros pedidos en lugar de dinero.',
        ],
        chargebackCode: ['Código de contracargo', 'El código de motivo de la red de tarjetas, como 10.4.'],
      },
      tips: [
        'Un pedido se puede editar hasta que se cobra o se envía algo.',
        'Enviar no cobra el pago.',
        'La cancelación, las devoluciones, las reclamaciones y las marcas de fraude están en el menú ….',
      ],
    },
  },
  '/orders/approvals': {
    en: {
      title: 'Pending approvals',
      overview:
        "Orders above their buyer's spending limit. The account's owners and admins usually decide, and staff can decide for them. One that expires is cancelled.",
    },
    es: {
      title: 'Aprobaciones pendientes',
      overview:
        'Pedidos que superan el límite de gasto del comprador. Suelen decidir los propietarios y administradores de la cuenta, y el personal puede hacerlo por ellos. El que vence se cancela.',
    },
  },
  '/orders/invoices': {
    en: {
      title: 'Invoices',
      overview:
        'Each order on net terms has one invoice. Recording a payment lowers its balance, and gives the account that credit back.',
    },
    es: {
      title: 'Facturas',
      overview:
        'Cada pedido a crédito tiene una factura. Registrar un pago reduce su saldo y devuelve ese crédito a la cuenta.',
    },
  },
  '/orders/recurring': {
    en: {
      title: 'Recurring orders',
      overview: 'Staff can pause, resume, skip and cancel these. Only the buyer can change what is ordered.',
      tips: ['Three failed runs in a row pause one. Its page says why each failed.'],
    },
    es: {
      title: 'Pedidos recurrentes',
      overview:
        'El personal puede pausarlos, reanudarlos, omitir una fecha y cancelarlos. Solo el comprador puede cambiar lo que se pide.',
      tips: ['Tres intentos fallidos seguidos lo pausan. Su página explica cada fallo.'],
    },
  },
  '/orders/attention': {
    en: {
      title: 'Needs attention',
      overview:
        'What Pawl could not settle by itself. Most items close by themselves once their cause is mended. Marking one as resolved only takes it off the list.',
    },
    es: {
      title: 'Requiere atención',
      overview:
        'Lo que Pawl no pudo resolver solo. La mayoría de los avisos se cierran solos al corregir su causa. Marcar uno como resuelto solo lo quita de la lista.',
    },
  },
};
